package org.fingerpost.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.Test;

/** Network namespaces, with real broadcasts, loss and partitions. */
class NamespaceRigIT extends Scenarios {
  private Namespaces network;

  @Override
  Rig rig(Path folder) throws Exception {
    network = new Namespaces();
    return network.rig();
  }

  @Override
  void dismantle() throws Exception {
    if (network != null) {
      network.close();
    }
  }

  @Test
  void guidanceGoesOnWhenFortyPercentOfBroadcastsAreLost() throws Exception {
    street.awaitFreshAdvice();
    network.drop("unit", "iifname radio numgen inc mod 5 < 2");
    Instant end = Instant.now().plusSeconds((Rig.FULL ? 15 : 1) * Street.STEP_SECONDS);
    try {
      street.await(
          told -> {
            assertThat(told.text()).isEqualTo(detour);
            return told.isFromTableAfter(end);
          });
    } finally {
      assertThat(network.mend("unit")).isPositive();
    }
  }

  @Test
  void aBeaconThatIsCutOffGuidesOnAndCatchesUp() throws Exception {
    street.awaitFreshAdvice();
    network.drop("beacon", "iifname wan");
    try {
      Told stale =
          street.await(
              told ->
                  told.isGuidance()
                      && told.instant("time")
                          .isAfter(
                              told.instant("table_start").plusSeconds(Street.STEP_SECONDS + 1)));
      assertThat(stale.text()).isEqualTo(detour);
      if (Rig.FULL) {
        street.await(told -> told.is("no_table"));
      }
    } finally {
      assertThat(network.mend("beacon")).isPositive();
    }
    assertThat(street.awaitFreshAdvice().text()).isEqualTo(detour);
  }

  @Test
  void aUnitSendsNothingOnTheRadioWhileItStartsLearnsADirectoryAndGuides() throws Exception {
    SharedData.needProgram("tcpdump");
    street.job(Street.Part.UNIT).close();
    street.unitBoard.start("forget", "rm -r state").output().exit();
    try (Job capture =
        street
            .unitBoard
            .start("capture", "tcpdump -n -e -l --immediate-mode -i radio")
            .once("listening on")) {
      street.start(Street.Part.UNIT);
      street.await(Told::isGuidance);
      capture.stop();

      assertThat(capture.output().log())
          .contains("> 198.51.100.255.47830: UDP")
          .doesNotContain(Namespaces.UNIT_MAC + " >");
    }
  }

  @Test
  void multicastWorksToo() throws Exception {
    street.job(Street.Part.UNIT).close();
    street.job(Street.Part.BEACON).close();
    try (Job beacon = street.startBeacon("--send-to 224.0.0.183:47830");
        Job unit = street.startUnit("--serial gps --listen 224.0.0.183:47830")) {
      assertThat(Told.await(unit, Told::isGuidance).text()).isEqualTo(detour);
      assertThat(beacon.output().log()).contains("sends to 224.0.0.183");
    } finally {
      street.start(Street.Part.BEACON);
      street.start(Street.Part.UNIT);
    }
  }
}
