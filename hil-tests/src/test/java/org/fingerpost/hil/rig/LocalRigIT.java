package org.fingerpost.hil.rig;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;

/** Processes of this machine, on loopback. */
@Tag("secondary-target")
class LocalRigIT extends Scenarios {
  @Override
  Rig rig(Path folder) {
    return Rig.local(Rig.JAVA_HOME);
  }
}
