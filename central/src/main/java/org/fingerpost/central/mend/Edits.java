package org.fingerpost.central.mend;

import java.util.HashMap;
import java.util.Map;
import org.fingerpost.protocol.table.Cell;

/** New values for cells of one band. Where two are given for a cell, the later counts. */
final class Edits {
  private final Advice advice;
  private final Band band;

  /** By vertex, then by value. */
  private final Map<Integer, Map<Integer, CellSet>> edits = new HashMap<>();

  Edits(Advice advice, Band band) {
    this.advice = advice;
    this.band = band;
  }

  void leadAlong(int arc, CellSet cells) {
    int vertex = advice.graph().tail(arc);
    set(vertex, arc - advice.graph().firstArc(vertex), cells);
  }

  void giveUp(int vertex, CellSet cells) {
    set(vertex, Cell.NO_ROUTE, cells);
  }

  /** The cells of a vertex that have been led along a diversion. */
  CellSet ledAt(int vertex) {
    return edits.getOrDefault(vertex, Map.of()).entrySet().stream()
        .filter(edit -> Cell.isExit(edit.getKey()))
        .map(Map.Entry::getValue)
        .reduce(CellSet.EMPTY, CellSet::or);
  }

  /** Rewrites only the tables in which a cell really changes. */
  void apply() {
    edits.forEach(
        (vertex, byValue) -> {
          int firstArc = advice.graph().firstArc(vertex);
          byValue.replaceAll(
              (cell, cells) ->
                  Cell.isExit(cell)
                      ? cells.without(advice.taking(firstArc + cell, cells, band))
                      : cells);
          if (!byValue.values().stream().allMatch(CellSet::isEmpty)) {
            advice.rewrite(vertex, byValue, band);
          }
        });
  }

  private void set(int vertex, int cell, CellSet cells) {
    if (advice.graph().degree(vertex) > 1 && !cells.isEmpty()) {
      Map<Integer, CellSet> byValue = edits.computeIfAbsent(vertex, key -> new HashMap<>());
      byValue.replaceAll((value, earlier) -> earlier.without(cells));
      byValue.merge(cell, cells, CellSet::or);
    }
  }
}
