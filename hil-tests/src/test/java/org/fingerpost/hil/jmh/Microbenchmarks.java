package org.fingerpost.hil.jmh;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.central.tables.CellFill;
import org.fingerpost.central.tables.Fill;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.signing.Signer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops, the codec and the unit's look-up. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class Microbenchmarks {
  /** A vertex with 16 virtual links, whose times to go are in the cache. */
  @State(Scope.Thread)
  public static class Vertex {
    private static final int LINKS = 16;

    final LaneTable.Shape shape = LaneTable.Shape.byNode(2);
    final float[] costs = new float[(int) shape.length(LINKS + 1, 2)];
    final LaneTable toGo = new LaneTable(shape, costs, new float[0], 0);
    final Labels form = new Labels(4);
    final LaneLabels labels = new LaneLabels(form);
    final Fan fan = new Fan();

    public Vertex() {
      Random random = new Random(1);
      for (int i = 0; i < costs.length; i++) {
        costs[i] = 500 + 100 * random.nextFloat();
      }
      float[] links = new float[LINKS * Fan.WIDTH];
      for (int link = 0; link < LINKS; link++) {
        float label = Float.intBitsToFloat(form.of(30, link % 4));
        Fan.put(links, link, shape, link + 1, random.nextFloat(), label);
      }
      fan.over(links, new float[0]).at(0, LINKS);
    }
  }

  /**
   * A grid in the rush hour, and a unit near its middle that has heard all of it. Signatures are
   * left out.
   */
  @State(Scope.Thread)
  public static class City {
    private static final int JUNCTION = 210;

    final DatagramWriter writer = new DatagramWriter(message -> new byte[Signer.SIGNATURE_BYTES]);
    final DatagramReader reader = new DatagramReader((message, signature) -> true);
    final Search search;
    final Frame frame;
    final byte[] datagram;
    final Navigator unit;

    public City() {
      RoadGraph roads = new RoadGraph(Networks.read("grid:20x20"));
      Layout layout = Layout.of(roads, Postorder::everyNode);
      TravelTimes times =
          TravelTimes.sample(
              roads, new RushHour(roads.network(), Networks.START, 1), Networks.HORIZON, 60);
      Decomposition parts = SubnetworkSize.best(roads, layout.stops());
      Fill.Filled filled =
          new CellFill(layout, new Ddsp(parts, new Threads(1))).compute(times, new Rows(15, 60));
      Cycle cycle = Cycle.of(1, Networks.START, 60, 15);
      search = new DequeSearch(roads.graph(), times);
      frame = filled.frames(cycle, JUNCTION).get(0);
      datagram = writer.write(frame).get(0);
      unit = new Navigator((message, signature) -> true, layout.directory());
      unit.driveTo(layout.directory().destinations().get(0));
      IntStream.range(0, roads.network().nodes().size())
          .forEach(node -> writer.write(filled.frames(cycle, node).get(0)).forEach(unit::hear));
    }
  }

  @Benchmark
  public void stepTwo(Vertex vertex) {
    Lanes.BEST.lower(vertex.fan, vertex.toGo, 0);
  }

  @Benchmark
  public void stepFour(Vertex vertex) {
    Lanes.BEST.leastLabels(vertex.fan, vertex.toGo, 0, vertex.labels);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Dno.vector.module")
  public void stepFourWithoutVectors(Vertex vertex) {
    stepFour(vertex);
  }

  @Benchmark
  public double dequeSearch(City city) {
    city.search.from(City.JUNCTION, 0);
    return city.search.arrival(0);
  }

  @Benchmark
  public List<byte[]> encodeFrame(City city) {
    return city.writer.write(city.frame);
  }

  @Benchmark
  public Content decodeFrame(City city) {
    return city.reader.read(city.datagram);
  }

  @Benchmark
  public int lookUpCell(City city) {
    return city.frame.cell(0, 14, 399);
  }

  @Benchmark
  public Advice chainTheWayAhead(City city) {
    return city.unit.adviseOn(Networks.START, City.JUNCTION, 0, 100, 10);
  }
}
