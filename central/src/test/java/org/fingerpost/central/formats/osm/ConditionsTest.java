package org.fingerpost.central.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mo-Fr 07:00-09:00; Sa,Su,PH off | Mo-Fr 07:00-09:00",
        "Mo-Fr 07:00-09:00; PH 10:00-12:00 | Mo-Fr 07:00-09:00",
        "Sa,PH 10:00-12:00 | Sa 10:00-12:00",
        "07:00-09:00; Su off | Mo-Sa 07:00-09:00"
      })
  void holidaysAreOrdinaryDaysAndDaysOffAreTakenOut(String written, String meant) {
    assertThat(Conditions.schedule(written)).contains(Conditions.schedule(meant).orElseThrow());
  }

  @Test
  void aValueMayBeAListAndAConditionMayGoOnAfterItsBracket() {
    assertThat(
            Conditions.parse(
                "destination;delivery @ (Sa); no @ (Mo 07:00-09:00) AND (weight>7.5)",
                () -> fail("not understood")))
        .map(Conditions.Rule::value)
        .containsExactly("destination;delivery");
  }
}
