package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.EditedMap;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.Target;
import org.fingerpost.hil.radio.RadioModel;
import org.fingerpost.hil.sim.Equipment;
import org.fingerpost.hil.sim.Journey;
import org.fingerpost.hil.sim.Scenario;
import org.fingerpost.hil.sim.Script;
import org.fingerpost.hil.sim.Simulation;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real beacons and units, on a map whose numbers are no longer those of its nodes. */
class LaterEditionTest {
  private static final SigningKey KEY = SigningKey.generate();
  private static final Settings ALL =
      Settings.USUAL.with(Setting.DESTINATIONS, "all").with(Setting.ROWS, 5);

  @TempDir Path folder;

  private City city(EditedMap map, Edition previous, Settings settings) {
    CityReader reader = new CityReader(settings, Progress.UNSEEN, new Findings());
    return reader.read(
        map.write(folder.resolve("map.osm")).toString(),
        Networks.START,
        roads -> reader.layoutAfter(new Numbering(roads, previous)),
        Progress.UNSEEN,
        null);
  }

  private static Broadcast broadcast(City city) {
    return city.maker().make(city.forecast(), 1, Networks.START, KEY).broadcast();
  }

  @Test
  void everyVehicleArrivesInAnEditedRealCity() throws IOException, InterruptedException {
    EditedMap map = EditedMap.of(SharedData.path(SharedData.KREMS), 2);
    Edition first = city(map, Edition.NONE, ALL).layout().edition();
    City later = city(map.edit(10), first, ALL);
    RadioModel radio = new RadioModel(300, 20_000, Duration.ofMillis(500), 750_000);

    List<Journey> journeys =
        new Simulation(
                later,
                Roster.plan(later.network(), Roster.USUAL_RADIUS_METRES),
                new Scenario(40, 120, radio, 0, 0, 1, Equipment.PLAIN),
                Script.NONE,
                false)
            .run(new Simulation.Watcher() {})
            .journeys();

    assertThat(later.layout().destinations()).isLessThan(later.layout().columns().size());
    assertThat(journeys).allMatch(journey -> journey.arrived() && journey.illegalTurns() == 0);
    assertThat(journeys.stream().mapToDouble(Journey::guidedSeconds).sum())
        .isLessThan(1.02 * journeys.stream().mapToDouble(Journey::optimalSeconds).sum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"FULL", "POSTORDER", "RHA_1", "RHA_2"})
  void framesNameTheEditionAndARetiredColumnHasNoRoute(Setting.Fill fill) {
    EditedMap map = EditedMap.town(3);
    Edition first = city(map, Edition.NONE, ALL).layout().edition();
    City later = city(map.edit(6), first, ALL.with(Setting.FILL, fill));
    Layout layout = later.layout();
    Broadcast broadcast = broadcast(later);
    int retired = layout.columns().indexOf(Target.RETIRED);

    for (int node = 0; node < later.network().nodes().size(); node++) {
      List<Frame> frames = broadcast.frames(node, new DatagramReader((body, mark) -> true));
      assertThat(frames)
          .map(frame -> frame.junction().edition())
          .containsOnly(new EditionId(first.directoryId(), 2));
      for (int table = 0; table < layout.junctions().verticesWithTables(node).length; table++) {
        assertThat(List.of(Frame.unpack(frames, table, layout.directory().destinations())))
            .allMatch(row -> row[retired] == Cell.NO_ROUTE);
      }
    }
  }

  @Test
  void aUnitWithTheOldDirectoryDrivesOnToWhatIsLeftAndIsToldNothingOnARetiredApproach() {
    EditedMap map = EditedMap.town(3);
    Layout first = city(map, Edition.NONE, ALL).layout();
    City city = city(map.edit(6), first.edition(), ALL);
    Layout later = city.layout();
    Navigator unit = new Navigator(SigningKey.verifier(KEY.publicKey()), first.directory());
    Broadcast broadcast = broadcast(city);
    broadcast.datagrams().forEach(unit::hear);
    KEY.forEdition(later.edition().id()).endorsed(later.directory()).forEach(unit::hear);
    broadcast.datagrams().forEach(unit::hear);
    Junction changed =
        IntStream.range(0, city.network().nodes().size())
            .mapToObj(later.junctions()::junction)
            .filter(each -> each.approaches().contains(Junction.Approach.RETIRED))
            .filter(each -> each.approaches().get(0).exits().size() > 1)
            .findFirst()
            .orElseThrow();
    int gap = changed.approaches().indexOf(Junction.Approach.RETIRED);
    Destination kept = first.directory().destinations().get(0);

    unit.driveTo(kept);
    assertThat(unit.adviseOn(Networks.START, changed.number(), 0, 100, 10))
        .isInstanceOfSatisfying(
            Advice.Directions.class,
            advice -> {
              assertThat(advice.destination().junction()).isEqualTo(kept.junction());
              assertThat(advice.metresToDestination()).isPositive();
            });
    assertThat(unit.adviseOn(Networks.START, changed.number(), gap, 100, 10))
        .isEqualTo(Advice.None.NO_ROUTE);

    unit.driveTo(first.directory().destinations().get(later.columns().indexOf(Target.RETIRED)));
    assertThat(unit.adviseOn(Networks.START, changed.number(), 0, 100, 10))
        .isEqualTo(Advice.None.NO_DESTINATION);
  }
}
