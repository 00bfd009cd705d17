package org.fingerpost.central.ddsp;

import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Lanes;

/**
 * For one block of destinations, the time to go from every cutset node at every sample, as the bits
 * of floats. It takes 512 bytes for each node and sample, and is reused from block to block.
 */
final class TimesToGo {
  static final int NO_ROUTE = Float.floatToRawIntBits(Labels.NO_ROUTE_SECONDS);

  private final SampleTimes samples;

  /** By sample, then cutset node and lane. */
  private final int[] values;

  private final int sampleLength;

  TimesToGo(int cutsetNodes, SampleTimes samples) {
    this.samples = samples;
    sampleLength = cutsetNodes * Lanes.COUNT;
    values = new int[Math.multiplyExact(samples.count(), sampleLength)];
  }

  int[] values() {
    return values;
  }

  int index(int sample, int cutsetNode) {
    return sample * sampleLength + cutsetNode * Lanes.COUNT;
  }

  /**
   * Offers a virtual link that is entered at a moment, and then the time to go from the cutset node
   * that it leads to, read between the two samples around the arrival.
   */
  void offer(
      int[] best, int at, double entered, float seconds, int cutsetNode, int cellMask, int cell) {
    double arrival = entered + seconds;
    int sample = samples.before(arrival);
    int before = index(sample, cutsetNode);
    Lanes.BEST.lower(
        best,
        at,
        values,
        before,
        sample == samples.last() ? before : before + sampleLength,
        samples.fraction(sample, arrival),
        seconds,
        cellMask,
        cell);
  }

  /** Whether a link entered at a sample is read from that same sample. */
  boolean staysWithin(int sample, float seconds) {
    return samples.before(samples.time(sample) + seconds) == sample;
  }

  /** Offers to wait at a cutset node until the next sample. */
  void offerLater(int sample, int cutsetNode) {
    int next = index(sample + 1, cutsetNode);
    Lanes.BEST.lower(
        values,
        index(sample, cutsetNode),
        values,
        next,
        next,
        0,
        (float) (samples.time(sample + 1) - samples.time(sample)),
        0,
        0);
  }

  /**
   * Where the last way to a destination closes before the next sample, lets this one's time hold
   * until then. Reading towards "no route" would cut off a whole interval more at every cutset
   * node.
   */
  void holdUntilNext(int sample, int cutsetNode) {
    for (int at = index(sample, cutsetNode); at < index(sample, cutsetNode + 1); at++) {
      if (values[at + sampleLength] == NO_ROUTE) {
        values[at + sampleLength] = values[at];
      }
    }
  }

  /** Over the destinations that can be reached. */
  double mean(int sample, int cutsetNode, int columns) {
    double sum = 0;
    int count = 0;
    for (int at = index(sample, cutsetNode); at < index(sample, cutsetNode) + columns; at++) {
      if (values[at] != NO_ROUTE) {
        sum += Float.intBitsToFloat(values[at]);
        count++;
      }
    }
    return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
  }
}
