package org.fingerpost.protocol.frame;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fingerpost.protocol.wire.Wire;

/**
 * All the closed roads into a range of junctions. It travels in a frame of its own, since beacons
 * of release 0.1.0 pass on nothing else.
 */
public record ClosurePage(int firstJunction, int lastJunction, List<Closure> closures) {
  /** So many always fit a datagram. */
  private static final int MOST_CLOSURES = 48;

  /** The road of one approach may not be entered for a while. */
  public record Closure(int junction, int approach, Instant from, Instant until) {}

  public ClosurePage {
    closures = List.copyOf(closures);
  }

  /** The frames of a whole list. An empty list has one too, which lifts every closure. */
  public static List<Frame> frames(
      List<Closure> closures, long directoryId, EditionId edition, Cycle cycle) {
    List<Frame> frames = new ArrayList<>();
    for (ClosurePage page : pages(closures)) {
      Junction none =
          new Junction(Integer.MAX_VALUE - frames.size(), null, List.of(), List.of(), edition);
      frames.add(new Frame(directoryId, cycle, none, 0, 1, List.of(), null, page));
    }
    return frames;
  }

  private static List<ClosurePage> pages(List<Closure> closures) {
    List<ClosurePage> pages = new ArrayList<>();
    List<Closure> onPage = new ArrayList<>();
    int first = 0;
    for (List<Closure> ofJunction :
        closures.stream()
            .collect(Collectors.groupingBy(Closure::junction, TreeMap::new, Collectors.toList()))
            .values()) {
      if (!onPage.isEmpty() && onPage.size() + ofJunction.size() > MOST_CLOSURES) {
        int next = ofJunction.get(0).junction();
        pages.add(new ClosurePage(first, next - 1, onPage));
        onPage.clear();
        first = next;
      }
      onPage.addAll(ofJunction.subList(0, Math.min(MOST_CLOSURES, ofJunction.size())));
    }
    pages.add(new ClosurePage(first, Integer.MAX_VALUE, onPage));
    return pages;
  }

  Wire.ClosurePage encode(Instant start) {
    Wire.ClosurePage.Builder message =
        Wire.ClosurePage.newBuilder().setFirstJunction(firstJunction).setLastJunction(lastJunction);
    for (Closure closure : closures) {
      message
          .addClosuresBuilder()
          .setJunction(closure.junction())
          .setApproach(closure.approach())
          .setFrom(secondsAfter(start, closure.from()))
          .setUntil(secondsAfter(start, closure.until().plusNanos(999_999_999)));
    }
    return message.build();
  }

  static ClosurePage decode(Wire.ClosurePage message, Instant start) {
    return new ClosurePage(
        message.getFirstJunction(),
        message.getLastJunction(),
        message.getClosuresList().stream()
            .map(
                closure ->
                    new Closure(
                        closure.getJunction(),
                        closure.getApproach(),
                        closure.getFrom() == 0
                            ? Instant.EPOCH
                            : start.plusSeconds(closure.getFrom()),
                        start.plusSeconds(closure.getUntil())))
            .toList());
  }

  private static int secondsAfter(Instant start, Instant time) {
    return (int)
        Math.max(0, Math.min(Integer.MAX_VALUE, time.getEpochSecond() - start.getEpochSecond()));
  }
}
