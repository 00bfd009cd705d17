package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.fingerpost.central.Cli;
import org.fingerpost.hil.cli.Fingerpost;
import org.junit.jupiter.api.Test;

class BenchClosuresTest {
  @Test
  void eachClosureChangesAFewBeaconsAndEveryTripStillArrives() {
    String line = "bench-closures grid:8x8 --destinations all --links 3 --times free-flow --json";

    JsonNode result = Cli.runOn(new Fingerpost(), (Object[]) line.split(" ")).json();

    assertThat(result.get("closures").asInt()).isEqualTo(3);
    assertThat(result.at("/beacons_changed/worst").asInt())
        .isBetween(1, result.get("beacons").asInt() / 2);
    assertThat(result.get("trips_compared").asInt()).isEqualTo(75);
    assertThat(result.get("trips_failed").asInt()).isZero();
    assertThat(result.get("affected_longer_percent").asDouble())
        .isGreaterThan(result.get("all_longer_percent").asDouble());
  }
}
