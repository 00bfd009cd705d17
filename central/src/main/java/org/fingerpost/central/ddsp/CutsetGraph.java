package org.fingerpost.central.ddsp;

import java.util.List;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.lanes.LaneTable;

/**
 * The cutset nodes and the virtual links between them, as {@link Fan}s in the order in which step 2
 * reads them. Immutable.
 *
 * <p>The samples are cut into <em>spans</em>, of which the last sample is one. A link is
 * <em>long</em> if it ends after its span, and <em>short</em> if it ends before the next sample.
 *
 * @param groupEnds cut the nodes into groups whose links have the same heads
 */
record CutsetGraph(Form form, int[] groupEnds, List<Sample> bySample) {
  /**
   * How the costs to go are kept.
   *
   * @param span how many samples a span has
   * @param thinning as in a {@link LaneTable}; negative if no penalties are kept
   */
  record Form(SampleTimes samples, LaneTable.Shape shape, int span, int thinning) {
    static final int NO_PENALTIES = -1;

    /** The first sample of a sample's span. */
    int spanStart(int sample) {
      return sample == samples.last() ? sample : sample - sample % span;
    }

    int spanEnd(int sample) {
      return sample == samples.last()
          ? sample + 1
          : Math.min(samples.last(), spanStart(sample) + span);
    }

    boolean keepsPenaltiesAt(int sample) {
      return thinning >= 0 && (sample == samples.last() || (sample & ((1 << thinning) - 1)) == 0);
    }
  }

  /** Fans, by their tails. */
  record Fans(float[] links, float[] penalties, int[] starts) {}

  /**
   * The links at one sample.
   *
   * @param firstShort by head, where its short links begin among them all
   * @param shortLinks each one's tail, and its number among the links that are not long
   */
  record Sample(Fans longLinks, Fans others, int[] firstShort, int[] shortLinks) {}

  static CutsetGraph of(
      Decomposition whole,
      List<VirtualLinks> links,
      Form form,
      Threads threads,
      StepTimings timings) {
    int most = links.stream().mapToInt(ofPart -> ofPart.fromEntries().index(1, 0)).sum();
    return new CutsetGraph(
        form,
        whole.subnetworks().stream()
            .mapToInt(part -> part.firstCutsetNode() + part.entries().length)
            .toArray(),
        new Threads(threads.count())
            .mapWithScratch(
                "Cutset",
                form.samples().count(),
                () -> {
                  SampleWriter writer = new SampleWriter(form, whole.cutsetNodes(), most);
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

  int nodes() {
    return groupEnds[groupEnds.length - 1];
  }

  int groupStart(int group) {
    return group == 0 ? 0 : groupEnds[group - 1];
  }

  private static void write(Subnetwork part, Weights weights, int sample, SampleWriter writer) {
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
}
