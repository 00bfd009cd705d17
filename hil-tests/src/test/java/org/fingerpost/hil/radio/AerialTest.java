package org.fingerpost.hil.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Dispatch;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A car by one of three beacons that stand side by side, each serving all of a grid. */
class AerialTest {
  private static final int JUNCTIONS = 36;
  private static final Instant START = Networks.START;
  private static final Duration PERIOD = Duration.ofMillis(500);
  private static final City GRID =
      new CityReader(
              Settings.USUAL.with(Setting.DESTINATIONS, "all"), Progress.UNSEEN, new Findings())
          .read("grid:6x6", START);

  private Roadside roadside;
  private long roundBytes;

  private void open(RadioModel radio) throws InterruptedException {
    List<Integer> all = IntStream.range(0, JUNCTIONS).boxed().toList();
    Position here = new Position(52, 5);
    Roster roster =
        new Roster(
            List.of(
                new Roster.Site("a", here, all),
                new Roster.Site("b", here.moved(100, 0), all),
                new Roster.Site("c", here.moved(0, 100), all),
                new Roster.Site("far", here.moved(5000, 0), all)));
    roadside = new Roadside(GRID.layout().directory(), roster, radio);
    Broadcast tables = GRID.maker().make(GRID.forecast(), 1, START, roadside.signer()).broadcast();
    roundBytes = tables.datagrams().mapToLong(datagram -> datagram.length).sum();
    roadside.send(new Dispatch(tables, null), START);
  }

  @AfterEach
  void close() {
    roadside.close();
  }

  private long bytesSent(int beacon, int fromSecond, int seconds) {
    return IntStream.range(fromSecond, fromSecond + seconds)
        .mapToObj(
            second ->
                roadside
                    .beacons()
                    .sentBetween(beacon, START.plusSeconds(second), START.plusSeconds(second + 1)))
        .flatMap(List::stream)
        .mapToLong(datagram -> datagram.length)
        .sum();
  }

  /** How many different datagrams a car hears that is in range between two seconds. */
  private long heard(int from, int until, double loss) {
    Navigator unit = new Navigator(roadside.beacons().verifier(), GRID.layout().directory());
    Aerial aerial = new Aerial(roadside.beacons(), loss, new Random(1));
    for (int second = from - 2; second <= until + 2; second++) {
      aerial.moveTo(
          START.plusSeconds(second), second >= from && second <= until ? List.of(0) : List.of());
      aerial.listen(unit);
    }
    return unit.tally().accepted();
  }

  @Test
  void aBeaconKeepsToItsBudgetSoThatACarWhichPassesQuicklyHearsOnlyPartOfARound()
      throws InterruptedException {
    open(new RadioModel(400, 1200, PERIOD, 450_000));
    int roundSeconds = (int) (roundBytes / 1200);

    assertThat(roundSeconds).as("a round that a car can miss part of").isGreaterThan(3);
    assertThat(heard(10, 10, 0)).isZero();
    assertThat(heard(20, 20 + roundSeconds / 2, 0)).isBetween(JUNCTIONS / 4L, 3L * JUNCTIONS / 4);
    assertThat(heard(60, 60 + 2 * roundSeconds, 0)).isGreaterThanOrEqualTo(JUNCTIONS);
    assertThat(heard(150, 150 + roundSeconds, 0.5)).isBetween(JUNCTIONS / 4L, 3L * JUNCTIONS / 4);
    assertThat(bytesSent(0, 300, 100)).isCloseTo(120_000, within(1200L));
  }

  @Test
  void beaconsInRangeOfEachOtherShareTheChannel() throws InterruptedException {
    open(new RadioModel(400, 6000, PERIOD, 9000));

    assertThat(bytesSent(0, 1, 200)).isCloseTo(200 * 3000, within(40_000L));
    assertThat(bytesSent(3, 1, 200)).isCloseTo(200 * 6000, within(1200L));
  }

  @Test
  void aBeaconThatNoOneListenedToIsAsFarInItsRoundAsOneThatWasHeard() throws InterruptedException {
    open(new RadioModel(400, 1200, PERIOD, 450_000));
    bytesSent(0, 0, 47);

    assertThat(roadside.beacons().sentBetween(1, START.plusSeconds(47), START.plusSeconds(50)))
        .isNotEmpty()
        .containsExactlyElementsOf(
            roadside.beacons().sentBetween(0, START.plusSeconds(47), START.plusSeconds(50)));
  }
}
