package org.fingerpost.central.ddsp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.fingerpost.central.lanes.Fan;

/** Lays out one sample of a {@link CutsetGraph} after another, node by node. Used by one thread. */
final class SampleWriter {
  private static final class Draft {
    final float[] links;
    final float[] penalties;
    final int[] starts;
    int count;

    Draft(int nodes, int mostLinks) {
      links = new float[mostLinks * Fan.WIDTH];
      penalties = new float[mostLinks];
      starts = new int[nodes + 1];
    }

    CutsetGraph.Fans finish(boolean withPenalties) {
      CutsetGraph.Fans fans =
          new CutsetGraph.Fans(
              Arrays.copyOf(links, count * Fan.WIDTH),
              Arrays.copyOf(penalties, withPenalties ? count : 0),
              starts.clone());
      count = 0;
      return fans;
    }
  }

  private final CutsetGraph.Form form;
  private final Draft longLinks;
  private final Draft others;

  /** The head, the tail and the number of each. */
  private final IntArrayList shortLinks = new IntArrayList();

  private int sample;
  private int spanEnd;
  private int node;

  SampleWriter(CutsetGraph.Form form, int nodes, int mostLinks) {
    this.form = form;
    longLinks = new Draft(nodes, mostLinks);
    others = new Draft(nodes, mostLinks);
  }

  void begin(int newSample) {
    sample = newSample;
    spanEnd = form.spanEnd(sample);
    node = 0;
    shortLinks.elementsCount = 0;
  }

  void link(int head, float seconds, float cost) {
    float arrival = form.samples().position(form.samples().time(sample) + seconds);
    if (arrival < sample + 1) {
      shortLinks.add(head, node);
      shortLinks.add(others.count);
    }
    Draft draft = arrival >= spanEnd ? longLinks : others;
    Fan.put(draft.links, draft.count, form.shape(), head, arrival, cost);
    draft.penalties[draft.count++] = cost - seconds;
  }

  void nextNode() {
    longLinks.starts[++node] = longLinks.count;
    others.starts[node] = others.count;
  }

  CutsetGraph.Sample finish() {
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
      System.arraycopy(shortLinks.buffer, i + 1, byHead, firstShort[shortLinks.buffer[i]], 2);
    }
    boolean withPenalties = form.keepsPenaltiesAt(sample);
    return new CutsetGraph.Sample(
        longLinks.finish(withPenalties), others.finish(withPenalties), firstShort, byHead);
  }
}
