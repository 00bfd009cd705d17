package org.fingerpost.protocol.frame;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * What a unit without a map needs to know of a junction.
 *
 * @param number unique among the junctions that share a directory
 * @param position null on a network without coordinates
 * @param edition whose numbers it and its frames use
 */
public record Junction(
    int number,
    @Nullable Position position,
    List<Approach> approaches,
    List<Exit> exits,
    EditionId edition) {
  /** One that is in no line of editions. */
  public Junction(
      int number, @Nullable Position position, List<Approach> approaches, List<Exit> exits) {
    this(number, position, approaches, exits, EditionId.NONE);
  }

  public Junction {
    approaches = List.copyOf(approaches);
    exits = List.copyOf(exits);
  }

  /** Whether a column's cell at one of the approaches is "arrived". */
  public boolean isEndOf(int column, Destination destination, int approach) {
    return destination.isReachedAt(number, approach)
        || approaches.get(approach).columns().contains(column);
  }

  /** The same junction, with the time that each exit, by its number, is forecast to take. */
  public Junction withForecast(IntToDoubleFunction seconds) {
    return new Junction(
        number,
        position,
        approaches,
        IntStream.range(0, exits.size())
            .mapToObj(exit -> exits.get(exit).withForecast(seconds.applyAsDouble(exit)))
            .toList(),
        edition);
  }

  /**
   * One way into the junction.
   *
   * @param shape the road as it is driven, ending at the junction; null if it is not known
   * @param exits the exits that may be taken from here, in rising order
   * @param table an index into the frame's tables, or {@link #NO_TABLE} where there is no choice
   * @param roundabout whether the road is part of a roundabout's ring
   * @param columns those whose stretch of street the road is
   */
  public record Approach(
      @Nullable Polyline shape,
      List<Integer> exits,
      int table,
      boolean roundabout,
      List<Integer> columns) {
    public static final int NO_TABLE = -1;

    /**
     * Holds the number of one that is gone. No vehicle can be found on it, and it leads nowhere.
     */
    public static final Approach RETIRED = new Approach(null, List.of(), NO_TABLE, false);

    public Approach(@Nullable Polyline shape, List<Integer> exits, int table, boolean roundabout) {
      this(shape, exits, table, roundabout, List.of());
    }

    public Approach {
      columns = List.copyOf(columns);
      exits = List.copyOf(exits);
    }
  }

  /**
   * One way out, and the approach to the next junction that it becomes.
   *
   * @param bearing degrees clockwise from north, as it leaves
   * @param street empty if it has no name
   * @param roundabout whether the road is part of a roundabout's ring
   * @param forecastSeconds what driving it will take, without the turn onto it; 0 if not given
   */
  public record Exit(
      int toJunction,
      int toApproach,
      int bearing,
      String street,
      int metres,
      int freeFlowSeconds,
      boolean roundabout,
      double forecastSeconds) {
    public Exit(
        int toJunction,
        int toApproach,
        int bearing,
        String street,
        int metres,
        int freeFlowSeconds,
        boolean roundabout) {
      this(toJunction, toApproach, bearing, street, metres, freeFlowSeconds, roundabout, 0);
    }

    private Exit withForecast(double seconds) {
      return new Exit(
          toJunction, toApproach, bearing, street, metres, freeFlowSeconds, roundabout, seconds);
    }
  }
}
