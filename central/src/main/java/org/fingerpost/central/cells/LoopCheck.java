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

  /** Some columns of one word, whose walk from a stop may be faulty. */
  private record Suspects(int stop, int word, long columns) {}

  private final TableShape stops;
  private final TravelTimes times;
  private final Rows rows;
  private final List<Suspects> suspects = new ArrayList<>();
  private final IntArrayList chain = new IntArrayList();

  /** For each word of columns, the mixed stops to set out from. */
  private final List<IntArrayList> starts = new ArrayList<>();

  /**
   * By stop: the row's stamp, where its common cells lead, and whether they pass a choice. They are
   * read together, so they share a long.
   */
  private final long[] skips;

  /** By stop: the word's stamp, the columns that have been there, and those whose walk is. */
  private final long[] visits;

  private int rowStamp;
  private long wordStamp;

  /** The walk: each stop on it, the columns that came that way, and the exit to try next. */
  private final IntArrayList walkStops = new IntArrayList();

  private final LongArrayList walkColumns = new LongArrayList();
  private final IntArrayList walkExits = new IntArrayList();

  public LoopCheck(TableShape stops, TravelTimes times, Rows rows) {
    this.stops = stops;
    this.times = times;
    this.rows = rows;
    skips = new long[stops.count()];
    visits = new long[3 * stops.count()];
  }

  /**
   * Says whether the row is now sound, with no circle even where a vehicle must wait.
   *
   * @param sound another row of the section, if there is one that is
   */
  boolean mend(
      SectionRow row,
      @Nullable SectionRow sound,
      Section.CostToGo costs,
      int number,
      StepTimings timings) {
    rowStamp++;
    suspects.clear();
    while (starts.size() < row.words()) {
      starts.add(new IntArrayList());
    }
    if (sound == null || !startAtChanges(row, sound)) {
      stops.choices().forEach(stop -> startAt(row, stop, null));
    }
    for (int word = 0; word < row.words(); word++) {
      wordStamp++;
      IntArrayList ofWord = starts.get(word);
      for (int i = 0; i < ofWord.size(); i++) {
        walkFrom(row, ofWord.buffer[i], word);
      }
      ofWord.elementsCount = 0;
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
      for (int word = 0; word < row.words(); word++) {
        if ((row.mask(stop, Cell.NO_ROUTE, word) & ~sound.mask(stop, Cell.NO_ROUTE, word)) != 0) {
          return false;
        }
      }
      startAt(row, stop, sound);
    }
    return true;
  }

  /** A start is negated where common cells led there, so that only the usual columns come. */
  private void startAt(SectionRow row, int stop, @Nullable SectionRow sound) {
    if (!stops.hasChoice(stop) || row.common(stop) == Cell.NO_ROUTE) {
      return;
    }
    int next = skip(row, stop);
    int start = next == stop ? stop : ~next;
    for (int word = 0; next >= 0 && word < row.words(); word++) {
      IntArrayList ofWord = starts.get(word);
      boolean isNew = ofWord.isEmpty() || ofWord.buffer[ofWord.size() - 1] != start;
      if (isNew && (sound == null || turns(row, sound, stop, word))) {
        ofWord.add(start);
      }
    }
  }

  private boolean turns(SectionRow row, SectionRow before, int stop, int word) {
    for (int exit = 0; exit < stops.exits(stop); exit++) {
      if ((row.mask(stop, exit, word) & ~before.mask(stop, exit, word)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The first mixed stop that the common cells lead to from a stop, which may be that one. */
  private int skip(SectionRow row, int from) {
    int stop = from;
    chain.elementsCount = 0;
    while (stop != TableShape.NONE && Cell.isExit(row.common(stop)) && !isSkipped(stop)) {
      // A chain that comes back to this stop finds it so.
      setSkip(stop, FAULT, false);
      chain.add(stop);
      stop = row.next(stop, row.common(stop));
    }
    int end = endAt(row, stop);
    boolean choice = stop != TableShape.NONE && isSkipped(stop) && skipsAChoice(stop);
    for (int i = chain.size() - 1; i >= 0; i--) {
      if (!choice && stops.hasChoice(chain.buffer[i])) {
        choice = true;
        suspectIfLost(row, chain.buffer[i], end);
        end = end == FAULT ? END : end;
      }
      setSkip(chain.buffer[i], end, choice);
    }
    return end;
  }

  private int endAt(SectionRow row, int stop) {
    int cell = stop == TableShape.NONE ? Cell.NO_ROUTE : row.common(stop);
    if (Cell.isExit(cell)) {
      return (int) skips[stop] >> 1;
    }
    return cell == SectionRow.MIXED ? stop : cell == Cell.NO_ROUTE ? FAULT : END;
  }

  private void setSkip(int stop, int end, boolean passesAChoice) {
    skips[stop] =
        (long) rowStamp << Integer.SIZE
            | Integer.toUnsignedLong(end << 1 | (passesAChoice ? 1 : 0));
  }

  private boolean isSkipped(int stop) {
    return skips[stop] >>> Integer.SIZE == rowStamp;
  }

  private boolean skipsAChoice(int stop) {
    return (skips[stop] & 1) != 0;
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
        visits[3 * stop + 2] &= ~walkColumns.buffer[top];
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
    int next =
        stop != TableShape.NONE && row.common(stop) == SectionRow.MIXED ? stop : skip(row, stop);
    if (next == FAULT) {
      return columns;
    }
    boolean isPastAChoice = next != stop && (next == END || skipsAChoice(stop));
    long faulty = isPastAChoice ? ~row.usual(word) : row.mask(next, Cell.NO_ROUTE, word);
    if (next != END) {
      faulty |= visits[3 * next] == wordStamp ? visits[3 * next + 2] : 0;
      enter(next, columns & ~faulty);
    }
    return columns & faulty;
  }

  private void enter(int stop, long columns) {
    int at = 3 * stop;
    if (visits[at] != wordStamp) {
      visits[at] = wordStamp;
      visits[at + 1] = 0;
      visits[at + 2] = 0;
    }
    long fresh = columns & ~visits[at + 1];
    if (fresh != 0) {
      visits[at + 1] |= fresh;
      visits[at + 2] |= fresh;
      walkStops.add(stop);
      walkColumns.add(fresh);
      walkExits.add(0);
    }
  }
}
