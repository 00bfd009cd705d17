package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.List;

/** Walks the trees of spellings, and finds every one that is typed somewhere in a query. */
final class TreeWalk {
  /** Only rubbish comes near so many words. Beyond this, those with a slip are left out. */
  private static final int MOST_WITH_SLIPS = 8000;

  /** Where a spelling is typed, and the bytes that list its groups, from and up to. */
  record Typed(
      Span span, Spelling.Sort sort, int postings, int postingsEnd, int anchors, int anchorsEnd) {}

  private final Cursor in;
  private final Aligner aligner;
  private final List<Typed> found = new ArrayList<>();
  private final List<Span> unfinished = new ArrayList<>();
  private final List<Span> whole = new ArrayList<>();
  private int postings;
  private int anchors;

  private TreeWalk(Cursor in, Header header, Aligner aligner) {
    this.in = in;
    this.aligner = aligner;
    postings = header.postings();
    anchors = header.anchors();
  }

  static List<Typed> find(Cursor in, Header header, Aligner aligner) {
    TreeWalk walk = new TreeWalk(in, header, aligner);
    in.seek(header.trees());
    for (Spelling.Sort sort : Spelling.Sort.values()) {
      aligner.expect(sort);
      walk.visit(0);
    }
    return walk.found;
  }

  /** Reads one node, and leaves the cursor and the two offsets behind all that is below it. */
  private void visit(int depthAbove) {
    int depth = depthAbove;
    boolean alive = true;
    unfinished.clear();
    for (int letters = in.varint(); letters > 0; letters--) {
      char letter = (char) in.varint();
      alive = alive && aligner.take(depth++, letter);
      if (alive) {
        aligner.addUnfinished(depth, unfinished);
      }
    }
    int ownPostingsEnd = postings + in.varint();
    int postingsEnd = postings + in.varint();
    int ownAnchorsEnd = anchors + in.varint();
    int anchorsEnd = anchors + in.varint();
    int childBytes = in.varint();
    int end = in.offset() + childBytes;
    keep(unfinished, postingsEnd, anchorsEnd);
    if (alive && ownPostingsEnd > postings) {
      whole.clear();
      aligner.addWhole(depth, whole);
      keep(whole, ownPostingsEnd, ownAnchorsEnd);
    }
    postings = ownPostingsEnd;
    anchors = ownAnchorsEnd;
    while (alive && in.offset() < end) {
      visit(depth);
    }
    in.seek(end);
    postings = postingsEnd;
    anchors = anchorsEnd;
  }

  private void keep(List<Span> spans, int postingsEnd, int anchorsEnd) {
    for (int index = 0; index < spans.size(); index++) {
      Span span = spans.get(index);
      if (span.tier() < Span.SLIP || found.size() < MOST_WITH_SLIPS) {
        found.add(new Typed(span, aligner.sort(), postings, postingsEnd, anchors, anchorsEnd));
      }
    }
  }
}
