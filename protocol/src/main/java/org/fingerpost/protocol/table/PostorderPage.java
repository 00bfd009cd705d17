package org.fingerpost.protocol.table;

import java.util.List;
import java.util.Optional;

/**
 * Part of one approach's arrays for postorder routing (thesis 4.3).
 *
 * @param page counts the junction's frames of a cycle
 * @param table which of the junction's approaches with a choice it belongs to
 * @param origin that approach's own number as an origin
 * @param paa from {@code firstColumn} on, each destination's number in this origin's tree, or
 *     {@link #NO_ROUTE}
 * @param pia intervals of other origins' trees, and its own, in the order of their origins
 */
public record PostorderPage(
    int page, int table, int origin, int firstColumn, List<Integer> paa, List<Interval> pia) {
  public static final int NO_ROUTE = -1;

  /** The numbers in an origin's tree that lie beyond one exit. */
  public record Interval(int origin, int first, int count, int exit) {}

  public PostorderPage {
    paa = List.copyOf(paa);
    pia = List.copyOf(pia);
  }

  /** A column's number in the tree of these pages' own approach, if one of them has it. */
  public static Optional<Integer> number(List<PostorderPage> pages, int column) {
    return pages.stream()
        .filter(page -> column >= page.firstColumn && column < page.firstColumn + page.paa.size())
        .findFirst()
        .map(page -> page.paa.get(column - page.firstColumn));
  }

  /** The exit for a number in an origin's tree, or {@link Cell#UNKNOWN} if no interval holds it. */
  public static int exit(List<PostorderPage> pages, int origin, int number) {
    for (PostorderPage page : pages) {
      for (Interval interval : page.pia) {
        if (interval.origin == origin
            && number >= interval.first
            && number < interval.first + interval.count) {
          return interval.exit;
        }
      }
    }
    return Cell.UNKNOWN;
  }

  /** The cell for a vehicle that enters the system at these pages' approach. */
  public static int cellOnEntering(List<PostorderPage> pages, int column) {
    return number(pages, column)
        .map(
            number -> number == NO_ROUTE ? Cell.NO_ROUTE : exit(pages, pages.get(0).origin, number))
        .orElse(Cell.UNKNOWN);
  }
}
