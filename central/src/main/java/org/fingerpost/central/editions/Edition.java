package org.fingerpost.central.editions;

import java.util.List;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * Every number that a line of editions has given out, with what it takes to recognise its owner in
 * another map. A number is an index into one of these lists, which only ever grow.
 */
public record Edition(
    EditionId id, long directoryId, List<Junction> junctions, List<Column> columns) {
  /** What a first edition follows. */
  public static final Edition NONE = new Edition(EditionId.NONE, 0, List.of(), List.of());

  /**
   * A junction as it was last seen.
   *
   * @param position in whole millionths of a degree; null on a network without coordinates
   * @param isOnMap whether this edition's map has it
   */
  public record Junction(
      String nodeId, @Nullable Position position, boolean isOnMap, List<Approach> approaches) {}

  /** One way into a junction, as it was last seen. */
  public sealed interface Approach {}

  /**
   * The approach by a link.
   *
   * @param from the number of the junction at which the link begins
   * @param bearing at its end, in whole degrees; or {@link #NO_BEARING}
   * @param idHash of the link's id, which tells apart links that run side by side
   * @param pointHash of the id of the last point before its end, which no split changes
   */
  public record ByLink(int from, int bearing, int idHash, int pointHash) implements Approach {
    public static final int NO_BEARING = -1;
  }

  /**
   * The approach of a vehicle within a turn restriction that spans several roads.
   *
   * @param driven the links of it so far; none for the approach on which trips only begin
   */
  public record ByPath(List<Way> driven) implements Approach {}

  /** A link, by the numbers of its end and of its approach to that. */
  public record Way(int junction, int approach) {}

  /**
   * A destination.
   *
   * @param givenName the name that the user gave; empty if it was named after what is near it
   * @param junction where it was put, and to where it returns if it has had to move
   * @param approach the one by which it must be reached, or {@link #ANY_APPROACH}
   * @param isChosen whether it is among the destinations that were last asked for
   * @param wasReachable whether the main part of the network led to it when it was chosen
   * @param stretch null unless it is the stretch of street of that approach
   */
  public record Column(
      String name,
      String givenName,
      int junction,
      int approach,
      boolean isChosen,
      boolean wasReachable,
      @Nullable Stretch stretch) {
    public static final int ANY_APPROACH = -1;

    public Column named(String other) {
      return new Column(other, givenName, junction, approach, isChosen, wasReachable, stretch);
    }

    public Column dropped() {
      return new Column(name, givenName, junction, approach, false, wasReachable, stretch);
    }

    public Column on(@Nullable Stretch other) {
      return new Column(name, givenName, junction, approach, isChosen, wasReachable, other);
    }
  }

  /**
   * Where a stretch of street was when it got its column.
   *
   * @param middle in whole millionths of a degree; null on a network without coordinates
   */
  public record Stretch(@Nullable Position middle) {
    public Stretch {
      middle = Numbering.rounded(middle);
    }
  }

  /** The edition with this content that follows. If nothing has changed, it is this one. */
  public Edition next(long newDirectoryId, List<Junction> newJunctions, List<Column> newColumns) {
    boolean isFirst = id.equals(EditionId.NONE);
    if (!isFirst && equals(new Edition(id, newDirectoryId, newJunctions, newColumns))) {
      return this;
    }
    return new Edition(
        new EditionId(isFirst ? newDirectoryId : id.line(), id.number() + 1),
        newDirectoryId,
        newJunctions,
        newColumns);
  }
}
