package org.fingerpost.central.thesis.ddsp1993;

import org.fingerpost.protocol.io.InputException;

/** The travel times of virtual links from some nodes to some others, sampled and interpolated. */
final class VirtualLinks {
  private final int heads;
  private final int links;
  private final int samples;
  private final double intervalSeconds;
  private final float[] seconds;

  VirtualLinks(int tails, int heads, int samples, double intervalSeconds) {
    if ((long) tails * heads * samples > Integer.MAX_VALUE / 4) {
      throw new InputException(
          "ddsp-1993 would need too many virtual links; use fewer --subnetworks, or raise"
              + " --link-sampling");
    }
    this.heads = heads;
    this.links = tails * heads;
    this.samples = samples;
    this.intervalSeconds = intervalSeconds;
    seconds = new float[links * samples];
  }

  int samples() {
    return samples;
  }

  double time(int sample) {
    return sample * intervalSeconds;
  }

  int link(int tail, int head) {
    return tail * heads + head;
  }

  void set(int link, int sample, double arrival) {
    seconds[sample * links + link] = (float) (arrival - time(sample));
  }

  float at(int link, int sample) {
    return seconds[sample * links + link];
  }

  /** Where the link is gone by the next sample, this one holds. */
  double seconds(int link, double entered) {
    double position = entered / intervalSeconds;
    int sample = Math.min((int) position, samples - 1);
    float before = at(link, sample);
    float after = at(link, Math.min(sample + 1, samples - 1));
    return before == Float.POSITIVE_INFINITY || after == Float.POSITIVE_INFINITY
        ? before
        : before + (position - sample) * (after - before);
  }
}
