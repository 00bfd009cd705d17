package org.fingerpost.onboard.gps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.Stream;
import net.sf.marineapi.nmea.sentence.Checksum;
import org.fingerpost.onboard.Fix;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaTest {
  private static final String MOVING =
      "RMC,080001.50,A,4924.600,N,00841.400,W,19.44,271.5,010327,,,A";

  private final Nmea nmea = new Nmea();

  @ParameterizedTest
  @ValueSource(strings = {"GP", "GN", "GL", "BD", "GQ"})
  void readsAFixFromAnySatelliteSystem(String talker) {
    Fix fix = nmea.read(Checksum.add("$" + talker + MOVING)).orElseThrow();

    assertThat(fix.time()).isEqualTo("2027-03-01T08:00:01.500Z");
    assertThat(fix.position().metresTo(new Position(49.41, -8.69))).isLessThan(0.01);
    assertThat(fix.metresPerSecond()).isCloseTo(10, within(0.01));
    assertThat(fix.heading()).isEqualTo(271.5);
  }

  @Test
  void aVoidSentenceIsNoFixAndAnEmptyCourseIsNotNorth() {
    assertThat(nmea.read(Checksum.add("$GPRMC,080001,V,,,,,,,010327,,,N"))).isEmpty();
    assertThat(nmea.read(Checksum.add("$GP" + MOVING.replace("271.5", ""))).orElseThrow().heading())
        .isNull();
    assertThat(nmea.dropped()).isZero();
  }

  @Test
  void cutSplicedAndAlteredSentencesAreDroppedAndCounted() {
    String whole = Checksum.add("$GP" + MOVING);

    assertThat(
            Stream.of(
                    whole.substring(0, 40),
                    whole.substring(0, 20) + whole,
                    whole.replace("4924", "4925"))
                .map(nmea::read))
        .containsOnly(Optional.empty());
    assertThat(nmea.dropped()).isEqualTo(3);
  }
}
