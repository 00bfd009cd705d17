package org.fingerpost.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationQueryTest {
  private static final Directory TOWN =
      new Directory(
          1,
          List.of(
              new Destination("Alte Brücke", 1, List.of(), new Position(49.414, 8.709)),
              new Destination("Hauptstraße", 2, List.of(), new Position(49.411, 8.700)),
              new Destination("Hauptstraße West", 3, List.of(), new Position(49.410, 8.694))));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"brucke|1", "hauptstraße|2", "STRASSE W|3", "3|3", "49.4135, 8.71|1"})
  void findsOneByNameNumberOrPosition(String text, int junction) {
    assertThat(new DestinationQuery(text).in(TOWN).junction()).isEqualTo(junction);
  }

  @Test
  void aRetiredColumnKeepsItsNumberAndCannotBeChosen() {
    Destination bridge = TOWN.destinations().get(0);
    Directory later = new Directory(2, List.of(RetiredColumn.ENTRY, bridge));

    assertThat(new DestinationQuery("2").in(later)).isEqualTo(bridge);
    assertThat(new DestinationQuery("").candidates(later)).containsExactly(bridge);
    assertThatThrownBy(() -> new DestinationQuery("1").in(later))
        .hasMessageContaining("no longer in the directory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "haupt|could be any of 2",
        "4|not in the directory",
        "8.71,49.41|within 2 km",
        "99.1,8.7|not a latitude"
      })
  void saysWhyItFindsNone(String text, String reason) {
    assertThatThrownBy(() -> new DestinationQuery(text).in(TOWN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
