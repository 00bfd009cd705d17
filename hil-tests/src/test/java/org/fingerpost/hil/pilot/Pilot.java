package org.fingerpost.hil.pilot;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.atlas.AtlasMaker;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.formats.AtlasWriter;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.ClosureList;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.InstalledAtlas;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.signing.Signer;

/** A city whose destinations are its streets, with its atlas, and a car that obeys a real unit. */
final class Pilot implements AutoCloseable {
  static final Instant START = Networks.START;
  static final SigningKey KEY = SigningKey.generate();
  static final Settings ADDRESSES =
      Settings.USUAL
          .with(Setting.DESTINATIONS, CityReader.ADDRESSES)
          .with(Setting.ROWS, 2)
          .with(Setting.STEP_SECONDS, 1800)
          .with(Setting.HORIZON_MINUTES, 30)
          .with(Setting.ZONE, ZoneOffset.UTC);

  /** The tests are of what a unit does with frames, and another checks their signatures. */
  private static final Signer UNSIGNED = message -> new byte[Signer.SIGNATURE_BYTES];

  private static final double METRES_PER_SECOND = 12;
  private static final int MOST_LINKS = 800;

  /**
   * How a drive went.
   *
   * @param said at each fix
   * @param end where the unit said that it had arrived; null if it never did
   * @param standingChoices those that were made on standing advice
   */
  record Drive(List<Integer> links, List<Guidance> said, Position end, int standingChoices) {
    Guidance last() {
      return said.get(said.size() - 1);
    }
  }

  final City city;
  final Layout layout;
  final RoadGraph roads;
  final Network network;
  final InstalledAtlas atlas;
  private final NodeIndex index;

  Pilot(String map, Path folder) {
    this(map, folder, ADDRESSES, Edition.NONE);
  }

  Pilot(String map, Path folder, Settings settings, Edition previous) {
    CityReader reader = new CityReader(settings, Progress.UNSEEN, new Findings());
    city =
        reader.read(
            map,
            START,
            graph -> reader.layoutAfter(new Numbering(graph, previous)),
            Progress.UNSEEN,
            null);
    layout = city.layout();
    roads = layout.roads();
    network = roads.network();
    index = new NodeIndex(network);
    AtlasMaker maker = new AtlasMaker(layout);
    Path file = folder.resolve(UUID.randomUUID() + ".atlas");
    AtlasWriter.write(
        file,
        layout,
        maker.sections(city.forecast(), START, ZoneOffset.UTC, maker.destinations()),
        KEY);
    atlas = InstalledAtlas.open(SigningKey.verifier(KEY.publicKey()), file);
  }

  Navigator unit() {
    Navigator unit = unitWith(null);
    unit.use(atlas);
    return unit;
  }

  static Navigator unitWith(Directory directory) {
    return new Navigator((message, signature) -> true, directory);
  }

  Broadcast tables(long number, Incident... incidents) {
    return city.maker()
        .make(
            new WithIncidents(city.forecast(), List.of(incidents), START), number, START, UNSIGNED)
        .broadcast();
  }

  List<byte[]> closures(long number, Incident... incidents) {
    return new ClosureList(layout, List.of(incidents), START, UNSIGNED)
        .datagrams(Cycle.of(number, START, 60, 15));
  }

  int link(String id) {
    return network.findLinks(id).get(0);
  }

  /** A door beside a link, so far along it, and to its right or, if negative, its left. */
  Destination door(int link, double share, double metresRight) {
    Polyline shape = network.shape(link);
    double across = Math.toRadians(shape.bearingAt(share * shape.metres()) + 90);
    Destination column =
        layout.directory().destinations().get(layout.junctions().columnsOn(link).get(0));
    return new Destination(
        "the door",
        column.junction(),
        column.approaches(),
        shape
            .at(share * shape.metres())
            .moved(metresRight * Math.sin(across), metresRight * Math.cos(across)));
  }

  /** Those on which a car can come and go, and that are long enough for a few fixes. */
  int[] throughLinks() {
    return IntStream.range(0, network.links().size())
        .filter(
            link ->
                roads.mainPart().contains(roads.vertexAfter(link))
                    && network.link(link).metres() > 30)
        .toArray();
  }

  /** Of those, the ones on which a car that has only just set off can know its ways on. */
  int[] startLinks() {
    Set<Integer> withinBans =
        network.bans().stream()
            .flatMap(ban -> ban.links().stream().skip(1))
            .collect(Collectors.toSet());
    return Arrays.stream(throughLinks()).filter(link -> !withinBans.contains(link)).toArray();
  }

  Fix fix(int link, double metresAlong, Instant time) {
    Polyline shape = network.shape(link);
    return new Fix(time, shape.at(metresAlong), METRES_PER_SECOND, shape.bearingAt(metresAlong));
  }

  Drive drive(Navigator unit, int firstLink) {
    return drive(unit, firstLink, node -> List.of());
  }

  /**
   * From the beginning of a link until the unit says that it has arrived, or has nothing to say at
   * a choice. The unit hears of each junction once, from a few hundred metres before it.
   */
  Drive drive(Navigator unit, int firstLink, IntFunction<List<byte[]>> frames) {

    Set<Integer> heard = new HashSet<>();
    List<Integer> links = new ArrayList<>();
    List<Guidance> said = new ArrayList<>();
    Map<Integer, Integer> exits = new HashMap<>();
    Map<Integer, Guidance.Source> sources = new HashMap<>();
    int standingChoices = 0;
    int vertex = roads.vertexAfter(firstLink);
    double along = 1;
    for (int link = firstLink; links.size() < MOST_LINKS; ) {
      links.add(link);
      index.within(network.node(roads.node(vertex)).position(), 400).stream()
          .flatMap(
              node ->
                  Stream.concat(
                      Stream.of(node),
                      Arrays.stream(network.leaving(node)).mapToObj(out -> network.link(out).to())))
          .filter(heard::add)
          .forEach(node -> frames.apply(node).forEach(unit::hear));
      for (; along < network.shape(link).metres(); along += METRES_PER_SECOND) {
        Fix fix = fix(link, along, START.plusSeconds(said.size()));
        said.add(unit.guide(fix));
        Advice advice = said.get(said.size() - 1).advice();
        if (advice instanceof Advice.Arrived) {
          return new Drive(links, said, fix.position(), standingChoices);
        }
        if (advice instanceof Advice.Directions directions) {
          for (int i = Math.min(6, directions.steps().size()) - 1; i >= 0; i--) {
            exits.put(directions.steps().get(i).junction(), directions.steps().get(i).exit());
            sources.put(
                directions.steps().get(i).junction(), said.get(said.size() - 1).sourceOf(i));
          }
        }
      }
      along -= network.shape(link).metres();
      int junction = layout.junctions().number(roads.node(vertex));
      standingChoices +=
          roads.graph().degree(vertex) > 1 && sources.get(junction) == Guidance.Source.STANDING
              ? 1
              : 0;
      OptionalInt arc = arc(vertex, exits.remove(junction));
      if (arc.isEmpty()) {
        break;
      }
      link = roads.link(arc.getAsInt());
      vertex = roads.graph().head(arc.getAsInt());
    }
    return new Drive(links, said, null, standingChoices);
  }

  @Override
  public void close() {
    atlas.close();
  }

  private OptionalInt arc(int vertex, Integer exit) {
    return roads
        .graph()
        .arcsFrom(vertex)
        .filter(
            arc ->
                roads.graph().degree(vertex) == 1
                    || Objects.equals(exit, layout.junctions().exit(arc)))
        .findFirst();
  }
}
