package org.fingerpost.protocol.addresses;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the trees of spellings, and for each spelling the groups that have it. */
final class TreeWriter {
  /** The groups in rising order, each as its step from the one before. */
  private static final class Postings {
    private final Output steps = new Output();
    private int last = -1;

    void add(int group) {
      if (group != last) {
        steps.varint(group - last);
        last = group;
      }
    }

    void appendTo(Output out) {
      if (last >= 0) {
        out.append(steps);
        out.varint(0);
      }
    }
  }

  private record Entry(String letters, Postings postings, Postings anchors) {}

  private final Map<Spelling, Entry> entries = new HashMap<>();
  private final Output postings = new Output();
  private final Output anchors = new Output();

  /** Groups must come in rising order. */
  void add(Spelling spelling, int group, boolean anchor) {
    Entry entry =
        entries.computeIfAbsent(
            spelling, key -> new Entry(key.letters(), new Postings(), new Postings()));
    entry.postings.add(group);
    if (anchor) {
      entry.anchors.add(group);
    }
  }

  /** Called once. It fills {@link #postings} and {@link #anchors}. */
  Output trees() {
    Output trees = new Output();
    for (Spelling.Sort sort : Spelling.Sort.values()) {
      List<Entry> sorted =
          entries.entrySet().stream()
              .filter(entry -> entry.getKey().sort() == sort)
              .map(Map.Entry::getValue)
              .sorted(Comparator.comparing(Entry::letters))
              .toList();
      writeNode(sorted, 0, 0, trees);
    }
    return trees;
  }

  Output postings() {
    return postings;
  }

  Output anchors() {
    return anchors;
  }

  /** The entries agree up to {@code end}, and the node holds their letters from {@code start}. */
  private void writeNode(List<Entry> below, int start, int end, Output out) {
    int postingsStart = postings.size();
    int anchorsStart = anchors.size();
    int next = 0;
    if (!below.isEmpty() && below.get(0).letters.length() == end) {
      below.get(0).postings.appendTo(postings);
      below.get(0).anchors.appendTo(anchors);
      next++;
    }
    int ownPostings = postings.size() - postingsStart;
    int ownAnchors = anchors.size() - anchorsStart;
    Output children = new Output();
    while (next < below.size()) {
      int first = next;
      String letters = below.get(first).letters;
      while (next < below.size() && below.get(next).letters.charAt(end) == letters.charAt(end)) {
        next++;
      }
      int shared = sharedLength(letters, below.get(next - 1).letters);
      writeNode(below.subList(first, next), end, shared, children);
    }
    out.text(below.isEmpty() ? "" : below.get(0).letters.substring(start, end));
    out.varint(ownPostings);
    out.varint(postings.size() - postingsStart);
    out.varint(ownAnchors);
    out.varint(anchors.size() - anchorsStart);
    out.varint(children.size());
    out.append(children);
  }

  private static int sharedLength(String one, String other) {
    int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return differs < 0 ? one.length() : differs;
  }
}
