package org.fingerpost.central.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.ddsp.TripTimes;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.formats.MatrixFile;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "matrix",
    description = "Writes the travel times between all destinations, as CSV.",
    footer = "%nExample:%n  fingerpost matrix town --out town.csv --depart 08:00,17:30")
final class MatrixCommand implements Runnable {
  /** The rest of the heap is for the network and the engine. */
  private static final double MOST_OF_THE_HEAP = 0.5;

  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description = "The CSV file to write.")
  private Path out;

  @Option(
      names = "--depart",
      order = 2,
      split = ",",
      paramLabel = "TIME",
      description = "ISO instants, or clock times in --zone. Default: now.")
  private @Nullable List<String> departs;

  @Mixin private CityOptions.OfTrips cityOptions;
  @Mixin private Report report;

  private long computeNanos;
  private long unreachable;

  @Override
  public void run() {
    CityReader reader = cityOptions.reader();
    if (reader.guidesToAddresses()) {
      throw new InputException(
          "a matrix is between junctions; give --destinations all, a number or a file");
    }
    List<Horizon> departures = departures(reader);
    Network network = reader.network(name);
    List<Target> places = reader.destinations(new RoadGraph(network));
    requireRoom(places.size());
    BitSet nodes = new BitSet();
    places.forEach(place -> nodes.set(place.node()));
    RoadGraph roads = new RoadGraph(network, nodes::get);
    AtomicFile.write(out, stream -> write(reader, roads, places, departures, stream));
    report.warn(reader.findings());
    report
        .put("destinations", places.size())
        .put("departures", departures.size())
        .put("pairs", (long) places.size() * places.size() * departures.size())
        .put("unreachable", unreachable)
        .put("compute_seconds", computeNanos / 1e9)
        .print();
  }

  private List<Horizon> departures(CityReader reader) {
    List<Instant> times =
        departs == null
            ? List.of(reader.instant("--depart", null))
            : departs.stream().map(text -> reader.instant("--depart", text.strip())).toList();
    if (times.isEmpty() || Set.copyOf(times).size() < times.size()) {
      throw new InputException("--depart must name one time or more, and each only once");
    }
    return times.stream()
        .map(time -> new Horizon(time, reader.horizonSeconds(), reader.conventions().zone()))
        .toList();
  }

  private static void requireRoom(long places) {
    double bytes = (double) Float.BYTES * places * places;
    if (bytes > MOST_OF_THE_HEAP * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "the times between %d destinations need a heap of %d MB; choose fewer with --destinations, or raise -Xmx in JAVA_OPTS"
              .formatted(places, Math.round(bytes / MOST_OF_THE_HEAP / 1e6)));
    }
  }

  private void write(
      CityReader reader,
      RoadGraph roads,
      List<Target> places,
      List<Horizon> departures,
      OutputStream stream)
      throws IOException {
    Network network = roads.network();
    MatrixFile file =
        new MatrixFile(
            stream, places.stream().map(place -> network.node(place.node()).id()).toList());
    TripTimes trips = engine(reader, roads, places);
    for (Horizon departure : departures) {
      // What the file of times lacks is said once.
      Findings findings = departure.equals(departures.get(0)) ? reader.findings() : new Findings();
      Forecast forecast =
          new CityReader(reader.settings(), reader.progress(), findings)
              .forecast(network, departure.start());
      long began = System.nanoTime();
      float[][] seconds =
          trips.compute(
              TravelTimes.sample(roads, forecast, departure, TripTimes.DEPARTURE.sampleSeconds()));
      computeNanos += System.nanoTime() - began;
      String depart =
          departure.start().atZone(departure.zone()).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
      unreachable += file.write(depart, seconds, reader.progress());
    }
  }

  private static TripTimes engine(CityReader reader, RoadGraph roads, List<Target> places) {
    TableShape shape =
        new TableShape(
            roads.graph(),
            places.stream().map(place -> place.vertices(roads)).toArray(int[][]::new));
    return new TripTimes(
        reader.during("Finding subnetworks", () -> SubnetworkSize.best(roads, shape)),
        places.stream().mapToInt(place -> roads.startVertex(place.node())).toArray(),
        reader.threads(reader.progress()));
  }
}
