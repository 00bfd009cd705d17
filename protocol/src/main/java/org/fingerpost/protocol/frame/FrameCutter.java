package org.fingerpost.protocol.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fingerpost.protocol.wire.Wire;

/**
 * Cuts a frame that is too large into ranges of its columns. A range's size follows the changes of
 * cells that begin in it, so a few tries find one that nearly fills a datagram.
 */
final class FrameCutter {
  private static final int TRIES = 3;
  private static final double AIM = 0.99;
  private static final double FULL_ENOUGH = 0.96;

  private final Frame frame;
  private final Function<Frame, Wire.Body> encoder;
  private final int mostBytes;
  private final int bareBytes;

  /** The first column of each change, in rising order. */
  private final int[] changes;

  private double bytesOfAChange;
  private int firstChange;
  private int from;

  FrameCutter(Frame frame, int wholeBytes, int mostBytes, Function<Frame, Wire.Body> encoder) {
    this.frame = frame;
    this.encoder = encoder;
    this.mostBytes = mostBytes;
    from = frame.firstColumn();
    bareBytes = encoder.apply(frame.slice(from, from)).getSerializedSize();
    changes =
        frame.tables().stream()
            .flatMapToInt(table -> Arrays.stream(table.changeColumns()))
            .map(column -> column + frame.firstColumn())
            .sorted()
            .toArray();
    bytesOfAChange = (wholeBytes - bareBytes + 1.0) / (changes.length + 1);
  }

  /**
   * The bodies, in the order of their columns.
   *
   * @throws IllegalArgumentException if not even one column fits beside the junction
   */
  List<Wire.Body> cut() {
    List<Wire.Body> bodies = new ArrayList<>();
    while (from < end()) {
      Wire.Body body = next();
      bodies.add(body);
      from += body.getFrame().getColumns();
      while (firstChange < changes.length && changes[firstChange] < from) {
        firstChange++;
      }
    }
    return bodies;
  }

  private Wire.Body next() {
    Wire.Body best = null;
    int tooFar = end() + 1;
    for (int tries = 0; best == null || tries < TRIES; tries++) {
      int count = (int) Math.max(0, (AIM * mostBytes - bareBytes) / bytesOfAChange);
      int to = count < changes.length - firstChange ? changes[firstChange + count] : end();
      to = Math.max(from + 1, to < tooFar && tries < TRIES ? to : (from + tooFar) / 2);
      Wire.Body body = encoder.apply(frame.slice(from, to));
      int bytes = body.getSerializedSize();
      bytesOfAChange =
          (bytes - bareBytes + 1.0) / (Math.min(count, changes.length - firstChange) + 1);
      if (bytes <= mostBytes && (to == end() || bytes >= FULL_ENOUGH * mostBytes)) {
        return body;
      } else if (bytes <= mostBytes) {
        best = best == null || bytes > best.getSerializedSize() ? body : best;
      } else if (to == from + 1) {
        throw new IllegalArgumentException("column " + from + " alone does not fit a datagram");
      } else {
        tooFar = to;
      }
    }
    return best;
  }

  private int end() {
    return frame.firstColumn() + frame.columns();
  }
}
