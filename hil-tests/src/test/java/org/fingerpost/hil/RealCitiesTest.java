package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.fingerpost.central.CellJudge;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.Route;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.CellFill;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.hil.bench.Accuracy;
import org.fingerpost.protocol.frame.DatagramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default engine and the frames, on real networks in the rush hour. */
class RealCitiesTest {
  private static final SigningKey KEY = SigningKey.generate();
  private static final DatagramReader READER =
      new DatagramReader(SigningKey.verifier(KEY.publicKey()));

  private static TableMaker maker(String name) {
    return maker(name, Postorder::usualTargets);
  }

  private static TableMaker maker(String name, Layout.Choice destinations) {
    RoadGraph roads = new RoadGraph(Networks.read(SharedData.path(name)));
    Layout layout = Layout.of(roads, destinations);
    Engine engine = new Ddsp(SubnetworkSize.best(roads, layout.stops()), Threads.allCores());
    return new TableMaker(
        layout,
        new CellFill(layout, engine),
        new Rows(15, 60),
        7200,
        ZoneOffset.UTC,
        Threads.allCores());
  }

  private static Forecast rushHour(TableMaker maker) {
    return new RushHour(maker.layout().roads().network(), Networks.START, 1);
  }

  private static void assertAccurateAndFreeOfLoops(
      TableMaker maker, Forecast forecast, double share) {
    TableMaker.Made made = maker.make(forecast, 1, Networks.START, KEY);
    TravelTimes times = maker.sample(forecast, Networks.START);

    assertThat(made.filled().coverage()).isEqualTo(1);
    assertThat(Accuracy.sample(maker.layout(), times, made.broadcast(), READER, 600, 1).share())
        .isGreaterThanOrEqualTo(share);
    assertThat(new CellJudge(((CellFill.CellFrames) made.filled()).cells(), times).badWalks())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {SharedData.GOLD_COAST, SharedData.HEIDELBERG})
  void cellsAreWithinASecondOfOptimalAndNoRowHasALoop(String name) {
    TableMaker maker = maker(name);

    assertAccurateAndFreeOfLoops(maker, rushHour(maker), 0.999);
    assertAccurateAndFreeOfLoops(
        maker, Networks.jumping(maker.layout().roads().network(), 1, 3), 0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {SharedData.GOLD_COAST, SharedData.CHICAGO, SharedData.HEIDELBERG})
  void nearlyEveryJunctionFitsOneFrame(String name) {
    TableMaker maker = maker(name);
    Broadcast broadcast = maker.make(rushHour(maker), 1, Networks.START, KEY).broadcast();

    assertThat(broadcast.datagrams()).allMatch(datagram -> datagram.length <= 1200);
    assertThat(
            broadcast.byJunction().stream().filter(frames -> frames.size() == 1).count()
                / (double) broadcast.byJunction().size())
        .isGreaterThanOrEqualTo(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {SharedData.MONACO, SharedData.KREMS})
  void soTheyAreWithEveryJunctionAsADestination(String name) {
    TableMaker maker = maker(name, Postorder::everyNode);

    assertAccurateAndFreeOfLoops(maker, rushHour(maker), 0.999);
  }

  @Test
  void aMatrixHasTheTimesOfExactRoutes(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("matrix.csv");
    String name = SharedData.path(SharedData.KREMS);
    Cli.run(
            "matrix",
            name,
            "--destinations",
            "all",
            "--times",
            "rush-hour",
            "--depart",
            Networks.START,
            "--out",
            out,
            "--json")
        .json();
    List<String> lines = Files.readAllLines(out);
    Network network = Networks.read(name);
    Forecast rush = new RushHour(network, Networks.START, 1);

    long good =
        new Random(1)
            .ints(300, 1, lines.size())
            .mapToObj(line -> lines.get(line).split(",", -1))
            .filter(
                pair ->
                    Networks.route(network, rush, Networks.HORIZON, pair[0], pair[1])
                        .map(Route::seconds)
                        .map(
                            exact ->
                                Math.abs(Double.parseDouble(pair[3]) - exact)
                                    <= Math.max(2, 0.01 * exact))
                        .orElseGet(pair[3]::isEmpty))
            .count();

    assertThat(good).isGreaterThanOrEqualTo(297);
  }

  @Test
  void theJudgeMarksDownTablesThatWereMadeForOtherTimes() {
    TableMaker maker = maker(SharedData.MONACO);
    Broadcast freeFlow =
        maker
            .make(Forecast.freeFlow(maker.layout().roads().network()), 1, Networks.START, KEY)
            .broadcast();

    assertThat(
            Accuracy.sample(
                    maker.layout(),
                    maker.sample(rushHour(maker), Networks.START),
                    freeFlow,
                    READER,
                    600,
                    1)
                .share())
        .isLessThan(0.99);
  }
}
