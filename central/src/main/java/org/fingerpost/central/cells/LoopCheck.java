package org.fingerpost.central.cells;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loops and dead ends that interpolation leaves in a row, and has them mended. Used by
 * one thread.
 *
 * <p>It walks 64 columns at once, and skips from one mixed stop to the next. Beside a row that is
 * sound, any new loop has a cell that differs, so it sets out only from those.
 */
public final class LoopCheck {
  /** Where common cells lead, if not to a mixed stop. */
  private static final int END = -1;

  private static final int FAULT = -2;

  private final TableShape stops;
  private final TravelTimes times;
  private final Rows rows;

  /** Mixed stops; negated where common cells led there, so that only the usual columns come. */
  private final IntArrayList starts = new IntArrayList();

  private final IntArrayList chain = new IntArrayList();

  /** What is known of a stop is valid while its stamp is the present one. */
  private final int[] skipStamp;

  private final int[] skipTo;
  private final boolean[] skipsAChoice;
  private final int[] walkStamp;
  private final long[] seen;
  private final long[] onWalk;
  private int rowStamp;
  private int wordStamp;

  /** The walk: each stop on it, the columns that came that way, and the exit to try next. */
  private final IntArrayList walkStops = new IntArrayList();

  private final LongArrayList walkColumns = new LongArrayList();
  private final IntArrayList walkExits = new IntArrayList();

  private record Suspects(int stop, int word, long columns) {}

  private final List<Suspects> suspects = new ArrayList<>();

  public LoopCheck(TableShape stops, TravelTimes times, Rows rows) {
    this.stops = stops;
    this.times = times;
    this.rows = rows;
    skipStamp = new int[stops.count()];
    skipTo = new int[stops.count()];
    skipsAChoice = new boolean[stops.count()];
    walkStamp = new int[stops.count()];
    seen = new long[stops.count()];
    onWalk = new long[stops.count()];
  }

  /**
   * Says whether the row was sound as it came, with no circle even where a vehicle must wait.
   *
   * @param sound another row of the section, if there is one that was
   */
  boolean mend(
      SectionRow row,
      @Nullable SectionRow sound,
      Section.CostToGo costs,
      int number,
      StepTimings timings) {
    rowStamp++;
    suspects.clear();
    starts.elementsCount = 0;

    if (sound == null || !startAtChanges(row, sound)) {

      starts.elementsCount = 0;
      for (int stop = 0; stop < stops.count(); stop++) {
        startAt(row, stop);
      }
    }
    for (int word = 0; word < row.words(); word++) {
      wordStamp++;
      for (int i = 0; i < starts.size(); i++) {
        walkFrom(row, starts.buffer[i], word);
      }
    }
    for (Suspects found : suspects) {
      for (long left = found.columns(); left != 0; left &= left - 1) {
        int column = found.word() * Long.SIZE + Long.numberOfTrailingZeros(left);
        timings.mended(
            new Column(stops, row, column, costs, times, rows.time(number)).mendFrom(found.stop()));
      }
    }

    return suspects.isEmpty() || !times.hasClosures();
  }

  /** False if a route is lost somewhere, since a cell that stayed the same may lead there. */
  private boolean startAtChanges(SectionRow row, SectionRow sound) {
    for (int stop = row.nextUnlike(sound, 0);
        stop < stops.count();
        stop = row.nextUnlike(sound, stop + 1)) {
      long turned = 0;
      for (int word = 0; word < row.words(); word++) {
        if ((row.mask(stop, Cell.NO_ROUTE, word) & ~sound.mask(stop, Cell.NO_ROUTE, word)) != 0) {
          return false;
        }
        for (int exit = 0; exit < stops.exits(stop); exit++) {
          turned |= row.mask(stop, exit, word) & ~sound.mask(stop, exit, word);
        }
      }
      if (turned != 0) {
        startAt(row, stop);
      }
    }
    return true;
  }

  private void startAt(SectionRow row, int stop) {
    if (stops.hasChoice(stop)
        && (row.common(stop) == SectionRow.MIXED || Cell.isExit(row.common(stop)))) {
      int next = skip(row, stop);
      int start = next == stop ? stop : ~next;
      if (next >= 0 && (starts.isEmpty() || starts.get(starts.size() - 1) != start)) {
        starts.add(start);
      }
    }
  }

  /** The first mixed stop that the common cells lead to from a stop, which may be that one. */
  private int skip(SectionRow row, int from) {
    int stop = from;
    chain.elementsCount = 0;
    while (stop != TableShape.NONE
        && skipStamp[stop] != rowStamp
        && Cell.isExit(row.common(stop))) {
      skipStamp[stop] = rowStamp;
      // A chain that comes back to this stop finds it so.
      skipTo[stop] = FAULT;
      skipsAChoice[stop] = false;
      chain.add(stop);
      stop = row.next(stop, row.common(stop));
    }
    int end = FAULT;
    boolean choice = false;
    if (stop != TableShape.NONE && skipStamp[stop] == rowStamp) {
      end = skipTo[stop];
      choice = skipsAChoice[stop];
    } else if (stop != TableShape.NONE && row.common(stop) != Cell.NO_ROUTE) {
      end = row.common(stop) == SectionRow.MIXED ? stop : END;
    }
    for (int i = chain.size() - 1; i >= 0; i--) {
      if (!choice && stops.hasChoice(chain.buffer[i])) {
        choice = true;
        suspectIfLost(row, chain.buffer[i], end);
        end = end == FAULT ? END : end;
      }
      skipTo[chain.buffer[i]] = end;
      skipsAChoice[chain.buffer[i]] = choice;
    }
    return end;
  }

  private void suspectIfLost(SectionRow row, int stop, int next) {
    for (int word = 0; next != END && word < row.words(); word++) {
      long lost = next == FAULT ? -1 : row.mask(next, Cell.NO_ROUTE, word);
      suspect(stop, word, lost & row.usual(word));
    }
  }

  private void suspect(int stop, int word, long columns) {
    if (columns != 0) {
      suspects.add(new Suspects(stop, word, columns));
    }
  }

  /** Depth first, so that a column which comes back to a stop on its own walk is in a loop. */
  private void walkFrom(SectionRow row, int start, int word) {
    enter(start < 0 ? ~start : start, start < 0 ? row.usual(word) : -1);
    while (!walkStops.isEmpty()) {
      int top = walkStops.size() - 1;
      int stop = walkStops.buffer[top];
      int exit = walkExits.buffer[top]++;
      if (exit == stops.exits(stop)) {
        onWalk[stop] &= ~walkColumns.buffer[top];
        walkStops.elementsCount = top;
        walkColumns.elementsCount = top;
        walkExits.elementsCount = top;
        continue;
      }
      long columns = walkColumns.buffer[top] & row.mask(stop, exit, word);
      if (columns != 0) {
        suspect(stop, word, follow(row, row.next(stop, exit), word, columns));
      }
    }
  }

  /** Takes some columns on from a stop, and returns those that are at fault already. */
  private long follow(SectionRow row, int stop, int word, long columns) {
    int next = skip(row, stop);
    if (next == FAULT) {
      return columns;
    }
    boolean isPastAChoice = next != stop && (next == END || skipsAChoice[stop]);
    long faulty = isPastAChoice ? ~row.usual(word) : row.mask(next, Cell.NO_ROUTE, word);
    if (next != END) {
      faulty |= walkStamp[next] == wordStamp ? onWalk[next] : 0;
      enter(next, columns & ~faulty);
    }
    return columns & faulty;
  }

  private void enter(int stop, long columns) {
    if (walkStamp[stop] != wordStamp) {
      walkStamp[stop] = wordStamp;
      seen[stop] = 0;
      onWalk[stop] = 0;
    }
    long fresh = columns & ~seen[stop];
    if (fresh != 0) {
      seen[stop] |= fresh;
      onWalk[stop] |= fresh;
      walkStops.add(stop);
      walkColumns.add(fresh);
      walkExits.add(0);
    }
  }
}
