package org.fingerpost.central.ddsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * What steps 1 and 3 found out about one subnetwork. Immutable, but for the {@link SliceBounds}
 * that its one block adds to the links to its destinations.
 *
 * <p>In a large city with many destinations, the links to those would be most of a cycle's memory,
 * and only one block reads each. So the subnetwork's travel times may stand in for them, and that
 * block's job then searches again.
 */
public final class VirtualLinks {
  /** The links to one kind of end. */
  record To(Weights fromEntries, Weights fromOrigins) {}

  /** These two lead to the exits. */
  private final Weights fromEntries;

  private final ExitLinks fromOrigins;
  private final @Nullable To destinations;
  private final @Nullable TravelTimes times;

  private VirtualLinks(
      Weights fromEntries,
      ExitLinks fromOrigins,
      @Nullable To destinations,
      @Nullable TravelTimes times) {
    this.fromEntries = fromEntries;
    this.fromOrigins = fromOrigins;
    this.destinations = destinations;
    this.times = times;
  }

  /**
   * Takes the subnetwork's own travel times.
   *
   * @param keepsAll whether it keeps the links to its destinations even if they are many
   */
  static VirtualLinks compute(
      Decomposition whole,
      int number,
      TravelTimes times,
      EntryTimes entryTimes,
      boolean keepsAll,
      StepTimings timings) {
    Subnetwork part = whole.subnetworks().get(number);
    boolean keeps = keepsAll || !part.isBehindEntries();
    Ends exits = Ends.exits(part, times.hasPenalties());
    List<Ends> kinds =
        keeps ? List.of(exits, Ends.destinations(part, whole.isForTrips())) : List.of(exits);
    long start = System.nanoTime();
    SampleTimes samples = new SampleTimes(entryTimes);
    LaneSearch search = new LaneSearch(part.graph(), times);
    List<Weights> fromEntries = CutsetLinks.compute(part, search, samples, kinds);
    start = timings.spent("step 1", start);
    List<Weights> fromOrigins = NodeLinks.compute(whole, part, search, entryTimes.rows(), kinds);
    VirtualLinks links =
        new VirtualLinks(
            fromEntries.get(0),
            ExitLinks.of(part, fromOrigins.get(0), entryTimes.rows(), samples),
            keeps ? new To(fromEntries.get(1), fromOrigins.get(1)) : null,
            keeps ? null : times);
    timings.spent("step 3", start);
    return links;
  }

  Weights fromEntries() {
    return fromEntries;
  }

  ExitLinks fromOrigins() {
    return fromOrigins;
  }

  To toDestinations(Decomposition whole, int number, EntryTimes entryTimes, StepTimings timings) {
    if (destinations != null) {
      return destinations;
    }
    long start = System.nanoTime();
    Subnetwork part = whole.subnetworks().get(number);
    List<Ends> kinds = List.of(Ends.destinations(part, whole.isForTrips()));
    LaneSearch search = new LaneSearch(part.graph(), requireNonNull(times));
    To links =
        new To(
            CutsetLinks.compute(part, search, new SampleTimes(entryTimes), kinds).get(0),
            NodeLinks.compute(whole, part, search, entryTimes.rows(), kinds).get(0));
    timings.spent("second searches", start);
    return links;
  }

  public Packer pack(Packer out) {
    fromOrigins.pack(fromEntries.pack(out)).whole(destinations == null ? 0 : 1);
    return destinations == null
        ? requireNonNull(times).pack(out)
        : destinations.fromOrigins().pack(destinations.fromEntries().pack(out));
  }

  public static VirtualLinks unpack(Unpacker in) {
    Weights fromEntries = Weights.unpack(in);
    ExitLinks fromOrigins = ExitLinks.unpack(in);
    return in.whole() == 0
        ? new VirtualLinks(fromEntries, fromOrigins, null, TravelTimes.unpack(in))
        : new VirtualLinks(
            fromEntries, fromOrigins, new To(Weights.unpack(in), Weights.unpack(in)), null);
  }
}
