package org.fingerpost.central.ddsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;

/**
 * The four steps, as two kinds of job: steps 1 and 3 for a subnetwork, and then steps 2 and 4 for a
 * block of destinations. No job needs another of its kind, so each can run on any thread of any
 * machine.
 */
public final class Jobs {
  /** The links to destinations that are kept from the first jobs to the second, at 4 bytes each. */
  private static final long MOST_KEPT_LINKS = 75_000_000;

  private record Remembered(TravelTimes times, EntryTimes entryTimes, VirtualLinks links) {}

  private final Decomposition decomposition;
  private final Map<Integer, Remembered> remembered = new ConcurrentHashMap<>();
  private final boolean prunes;
  private final long mostKeptLinks;
  private volatile boolean remembers;

  public Jobs(Decomposition decomposition) {
    this(decomposition, true, MOST_KEPT_LINKS);
  }

  /** Without pruning, every way to every destination is compared. The cells are the same. */
  Jobs(Decomposition decomposition, boolean prunes, long mostKeptLinks) {
    this.mostKeptLinks = mostKeptLinks;
    this.decomposition = decomposition;
    this.prunes = prunes;
  }

  public Decomposition decomposition() {
    return decomposition;
  }

  public int subnetworks() {
    return decomposition.subnetworks().size();
  }

  public int blocks() {
    return decomposition.blocks().size();
  }

  /** Whether a subnetwork whose travel times have not changed keeps its virtual links. */
  public boolean remembers() {
    return remembers;
  }

  public void remember(boolean fromNowOn) {
    remembers = fromNowOn;
  }

  /** The part of a forecast that a subnetwork's job needs. */
  public TravelTimes timesOfSubnetwork(int number, TravelTimes times) {
    return times.select(decomposition.subnetworks().get(number).arcs());
  }

  /** The part that every block's job needs: loops are mended at the rows' times. */
  public static TravelTimes timesOfRows(TravelTimes times, EntryTimes entryTimes) {
    return times.until(entryTimes.lastRowTime());
  }

  public VirtualLinks link(
      int number, TravelTimes ownTimes, EntryTimes entryTimes, StepTimings timings) {
    Remembered last = remembers ? remembered.get(number) : null;
    if (last != null && last.entryTimes().equals(entryTimes) && last.times().isSameAs(ownTimes)) {
      return last.links();
    }
    boolean keepsAll =
        decomposition.linksToDestinations(
                new SampleTimes(entryTimes).count(), entryTimes.rows().count())
            <= mostKeptLinks;
    VirtualLinks links =
        VirtualLinks.compute(decomposition, number, ownTimes, entryTimes, keepsAll, timings);
    if (remembers) {
      remembered.put(number, new Remembered(ownTimes, entryTimes, links));
    }
    return links;
  }

  /** Runs the job of every subnetwork on this process's threads. */
  List<VirtualLinks> linkAll(
      TravelTimes times, EntryTimes entryTimes, Threads threads, StepTimings timings) {
    return threads.map(
        Workers.LINKING,
        subnetworks(),
        number -> link(number, timesOfSubnetwork(number, times), entryTimes, timings));
  }

  /** Fills one block after another in the same scratch space, so each thread needs its own. */
  public interface BlockFiller {
    BlockRuns fill(int number, StepTimings timings);
  }

  /** Joins the virtual links of all subnetworks, for any number of fillers to share. */
  public Supplier<BlockFiller> blockFillers(
      List<VirtualLinks> links,
      TravelTimes timesOfRows,
      EntryTimes entryTimes,
      Threads threads,
      StepTimings timings) {
    JoinedLinks joined =
        new JoinedLinks(decomposition, links, timesOfRows, entryTimes, threads, timings);
    return () -> new BlockCells(joined, prunes);
  }
}
