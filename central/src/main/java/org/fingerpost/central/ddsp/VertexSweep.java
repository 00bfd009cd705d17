package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.network.Graph;

/**
 * The best that can be done without decomposition, to time DDSP against: one sweep back through
 * time over all vertices (Chabini's DOT). It is step 2 with every vertex a cutset node and every
 * arc a link, on the same lanes and samples. Used by one thread.
 */
public final class VertexSweep {
  /** Hears the labels of a block's columns, which are not to be kept. */
  public interface Listener {
    void labels(int row, int vertex, LaneLabels labels);
  }

  private final TableShape stops;
  private final Graph graph;
  private final Rows rows;
  private final CutsetGraph.Form form;
  private final CutsetSweep sweep;

  /** By row and then arc, as a {@link Fan} reads them. */
  private final float[][] exits;

  public VertexSweep(TableShape stops, TravelTimes times, Rows rows) {
    this.stops = stops;
    this.rows = rows;
    graph = stops.graph();
    form = form(graph, times, rows);
    SampleWriter writer = new SampleWriter(form, graph.vertices(), graph.arcs());
    sweep =
        new CutsetSweep(
            new CutsetGraph(
                form,
                IntStream.rangeClosed(1, graph.vertices()).toArray(),
                IntStream.range(0, form.samples().count())
                    .mapToObj(sample -> write(times, sample, writer))
                    .toList()));
    exits =
        IntStream.range(0, rows.count())
            .mapToObj(row -> exits(times, rows.time(row)))
            .toArray(float[][]::new);
  }

  /** About how much memory one takes. {@link Long#MAX_VALUE} if no array could hold its costs. */
  public static long bytes(Graph graph, TravelTimes times, Rows rows) {
    CutsetGraph.Form form = form(graph, times, rows);
    int samples = form.samples().count();
    long costs = form.shape().length(graph.vertices(), samples);
    long links =
        (samples + rows.count()) * ((Fan.WIDTH + 2L) * graph.arcs() + 3L * graph.vertices());
    return costs >= Integer.MAX_VALUE ? Long.MAX_VALUE : Float.BYTES * (costs + links);
  }

  /** A block is {@link Lanes#COUNT} neighbouring columns. */
  public int blocks() {
    return (stops.columns() + Lanes.COUNT - 1) / Lanes.COUNT;
  }

  /** Finds the labels of every vertex with a choice. Their loops are not mended. */
  public void fill(int block, Listener listener) {
    LaneTable toGo = sweep.begin(List.of(new Targets(block)), false);
    LaneLabels labels = new LaneLabels(stops.labels());
    Fan fan = new Fan();
    for (int row = rows.count() - 1; row >= 0; row--) {
      sweep.backTo(form.samples().before(rows.time(row)));
      fan.over(exits[row], new float[0]);
      for (int vertex = 0; vertex < graph.vertices(); vertex++) {
        if (graph.degree(vertex) > 1) {
          Lanes.BEST.leastLabels(
              fan.at(graph.firstArc(vertex), graph.endArc(vertex)), toGo, 0, labels);
          listener.labels(row, vertex, labels);
        }
      }
    }
  }

  /** Nearly every arc is short, so whole samples lie together, and a span is one of them. */
  private static CutsetGraph.Form form(Graph graph, TravelTimes times, Rows rows) {
    SampleTimes samples = new SampleTimes(EntryTimes.of(times, rows));
    return new CutsetGraph.Form(
        samples,
        new LaneTable.Shape(Lanes.COUNT, graph.vertices() * Lanes.COUNT),
        1,
        CutsetGraph.Form.NO_PENALTIES);
  }

  private CutsetGraph.Sample write(TravelTimes times, int sample, SampleWriter writer) {
    double time = form.samples().time(sample);
    writer.begin(sample);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        double seconds = times.seconds(arc, time);
        if (Double.isFinite(seconds)) {
          writer.link(
              graph.head(arc), (float) seconds, (float) (seconds + times.penalty(arc, time)));
        }
      }
      writer.nextNode();
    }
    return writer.finish();
  }

  private float[] exits(TravelTimes times, double time) {
    float[] links = new float[graph.arcs() * Fan.WIDTH];
    for (int arc = 0; arc < graph.arcs(); arc++) {
      boolean isClosed = times.isClosed(arc, time);
      double seconds = isClosed ? 0 : times.seconds(arc, time);
      int label =
          isClosed
              ? stops.labels().noRoute()
              : stops
                  .labels()
                  .of(seconds + times.penalty(arc, time), arc - graph.firstArc(graph.tail(arc)));
      Fan.put(
          links,
          arc,
          form.shape(),
          graph.head(arc),
          form.samples().position(time + seconds),
          Float.intBitsToFloat(label));
    }
    return links;
  }

  private final class Targets implements CutsetSweep.Goals {
    private final int first;
    private final int end;

    Targets(int block) {
      first = block * Lanes.COUNT;
      end = Math.min(stops.columns(), first + Lanes.COUNT);
    }

    @Override
    public IntStream nodes() {
      return IntStream.range(first, end).flatMap(column -> Arrays.stream(stops.targets(column)));
    }

    @Override
    public void reach(int vertex, int sample, LaneTable toGo) {
      for (int column = first; column < end; column++) {
        if (stops.isTarget(vertex, column)) {
          toGo.costs()[toGo.shape().index(vertex, sample) + column - first] = 0;
        }
      }
    }
  }
}
