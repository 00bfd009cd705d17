package org.fingerpost.hil.rig;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.Tag;

/** The beacon and the unit on Debian's arm64 Java runtime, under qemu. */
@Tag("secondary-target")
class ArmRigIT extends Scenarios {
  @Override
  Rig rig(Path folder) throws Exception {
    SharedData.needProgram("qemu-aarch64-static");
    Path runtime = SharedData.root().resolve("target/arm64");
    assumeTrue(
        Files.exists(runtime.resolve("bin/java")),
        "needs the arm64 runtime that .ci/fetch-arm64 unpacks");
    return Rig.local(runtime.toString());
  }

  @Override
  int rows() {
    return 25;
  }
}
