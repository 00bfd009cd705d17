package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.fingerpost.central.Cli;
import org.fingerpost.central.SharedData;
import org.fingerpost.hil.cli.Fingerpost;
import org.junit.jupiter.api.Test;

class BadReceptionTest {
  @Test
  void inMonacoNearlyEveryoneArrivesThroughLossAndNoiseAndNobodyTurnsIllegally() {
    JsonNode trips =
        Cli.runOn(
                new Fingerpost(),
                "simulate",
                SharedData.path(SharedData.MONACO),
                "--vehicles",
                100,
                "--loss",
                0.4,
                "--gps-noise",
                5,
                "--json")
            .json();

    assertThat(trips.get("arrived").asInt()).isGreaterThanOrEqualTo(99);
    assertThat(trips.get("illegal_turns").asInt()).isZero();
  }
}
