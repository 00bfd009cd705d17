package org.fingerpost.central.ddsp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.lanes.Fan;

/**
 * The cutset nodes and the virtual links between them, as {@link Fan}s in the order in which step 2
 * reads them. Immutable.
 *
 * <p>The samples are cut into <em>spans</em>, of which the last sample is one. A link is
 * <em>long</em> if it ends after its span, and <em>short</em> if it ends before the next sample.
 *
 * @param groupEnds cut the nodes into groups whose links have the same heads
 * @param width of a link
 */
record CutsetGraph(int[] groupEnds, int width, List<Sample> bySample) {
  static final int SPAN = Integer.getInteger("span", 8);

  /** Fans, by their tails. */
  record Fans(int[] links, int[] starts) {}

  /**
   * The links at one sample.
   *
   * @param firstShort by head, where its short links begin among them all
   * @param shortLinks each one's tail, and its place among the links that are not long
   * @param reach how many samples on the longest link ends
   */
  record Sample(Fans longLinks, Fans others, int[] firstShort, int[] shortLinks, int reach) {}

  /** A link that is not there at the first sample never is, since a vehicle may wait. */
  static CutsetGraph of(
      Decomposition whole,
      List<VirtualLinks> links,
      boolean isTimed,
      SampleTimes samples,
      Threads threads,
      StepTimings timings) {
    int most = links.stream().mapToInt(ofPart -> ofPart.fromEntries().index(1, 0)).sum();
    return new CutsetGraph(
        whole.subnetworks().stream()
            .mapToInt(part -> part.firstCutsetNode() + part.entries().length)
            .toArray(),
        Fan.width(isTimed),
        new Threads(threads.count())
            .mapWithScratch(
                "Cutset",
                samples.count(),
                () -> {
                  Writer writer = new Writer(whole.cutsetNodes(), most, isTimed, samples);
                  return sample -> {
                    long start = System.nanoTime();
                    writer.begin(sample);
                    for (int number = 0; number < links.size(); number++) {
                      write(
                          whole.subnetworks().get(number),
                          links.get(number).fromEntries(),
                          sample,
                          writer);
                    }
                    Sample written = writer.finish();
                    timings.spent("join", start);
                    return written;
                  };
                }));
  }

  /** The first sample of a sample's span. */
  static int spanStart(int sample, SampleTimes samples) {
    return sample == samples.last() ? sample : sample - sample % SPAN;
  }

  int nodes() {
    return groupEnds[groupEnds.length - 1];
  }

  int groupStart(int group) {
    return group == 0 ? 0 : groupEnds[group - 1];
  }

  int reach() {
    return bySample.stream().mapToInt(Sample::reach).max().orElse(0);
  }

  private static void write(Subnetwork part, Weights weights, int sample, Writer writer) {
    for (int entry = 0, link = weights.index(sample, 0); entry < weights.origins(); entry++) {
      for (int head : part.exitCutsetNodes()) {
        if (Labels.isWay(weights.costs()[link])) {
          writer.link(head, weights.seconds()[link], weights.costs()[link]);
        }
        link++;
      }
      writer.nextNode();
    }
  }

  /** Lays out one sample after another, node by node. Used by one thread. */
  static final class Writer {
    private final SampleTimes samples;
    private final int width;
    private final int[] longLinks;
    private final int[] others;
    private final int[] longStarts;
    private final int[] otherStarts;

    /** The head, the tail and the place of each. */
    private final IntArrayList shortLinks = new IntArrayList();

    private int sample;
    private int spanEnd;
    private int node;
    private int longEnd;
    private int otherEnd;
    private int latest;

    Writer(int nodes, int links, boolean isTimed, SampleTimes samples) {
      this.samples = samples;
      width = Fan.width(isTimed);
      longLinks = new int[links * width];
      others = new int[longLinks.length];
      longStarts = new int[nodes + 1];
      otherStarts = new int[nodes + 1];
    }

    void begin(int newSample) {
      sample = newSample;
      spanEnd =
          sample == samples.last()
              ? sample + 1
              : Math.min(samples.last(), spanStart(sample, samples) + SPAN);
      node = 0;
      longEnd = 0;
      otherEnd = 0;
      latest = sample;
      shortLinks.elementsCount = 0;
    }

    void link(int head, float seconds, float cost) {
      float arrival = samples.position(samples.time(sample) + seconds);
      latest = Math.max(latest, (int) arrival);
      if (arrival >= spanEnd) {
        longEnd = Fan.put(longLinks, longEnd, width, head, arrival, cost, seconds);
        return;
      }
      if (arrival < sample + 1) {
        shortLinks.add(head, node);
        shortLinks.add(otherEnd);
      }
      otherEnd = Fan.put(others, otherEnd, width, head, arrival, cost, seconds);
    }

    void nextNode() {
      longStarts[++node] = longEnd;
      otherStarts[node] = otherEnd;
    }

    Sample finish() {
      int[] firstShort = new int[node + 1];
      for (int i = 0; i < shortLinks.size(); i += 3) {
        firstShort[shortLinks.buffer[i]] += 2;
      }
      for (int head = 0; head < node; head++) {
        firstShort[head + 1] += firstShort[head];
      }
      int[] byHead = new int[firstShort[node]];
      for (int i = 0; i < shortLinks.size(); i += 3) {
        firstShort[shortLinks.buffer[i]] -= 2;
        byHead[firstShort[shortLinks.buffer[i]]] = shortLinks.buffer[i + 1];
        byHead[firstShort[shortLinks.buffer[i]] + 1] = shortLinks.buffer[i + 2];
      }
      return new Sample(
          new Fans(Arrays.copyOf(longLinks, longEnd), longStarts.clone()),
          new Fans(Arrays.copyOf(others, otherEnd), otherStarts.clone()),
          firstShort,
          byHead,
          latest - sample);
    }
  }
}
