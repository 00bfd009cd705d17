package org.fingerpost.hil.rig;

import java.io.IOException;
import java.nio.file.Path;
import org.fingerpost.central.SharedData;

/**
 * The boards of the rig file that {@code -Drig} names. It runs only when it is asked for by name.
 */
class OwnBoards extends Scenarios {
  @Override
  Rig rig(Path folder) throws IOException {
    return Rig.read(SharedData.root().resolve(System.getProperty("rig", "rig.toml")), Shell.HERE);
  }

  /** Time enough to boot. */
  @Override
  int rows() {
    return 25;
  }
}
