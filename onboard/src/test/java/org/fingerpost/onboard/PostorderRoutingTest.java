package org.fingerpost.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.table.PostorderPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PostorderRoutingTest {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;

  private final Streets streets =
      new Streets()
          .junction(0, 0, -200)
          .junction(1, 0, 0)
          .junction(2, 0, 200)
          .junction(3, 200, 0)
          .junction(4, -200, 200)
          .junction(5, 200, 200)
          .road(0, 1, "a")
          .road(1, 2, "b")
          .road(1, 3, "c")
          .road(2, 4, "d")
          .road(2, 5, "e");
  private final Navigator unit = streets.unitBoundFor(5);

  /** A junction is the origin of its own number, and gives the destination that number too. */
  private void hear(int junction, Cycle cycle, PostorderPage.Interval... pia) {
    Frame frame =
        new Frame(
            1,
            cycle,
            streets.frame(1, cycle, junction, 0).junction(),
            0,
            1,
            List.of(),
            new PostorderPage(0, 0, junction, 0, List.of(junction), List.of(pia)));
    unit.hear(streets.keys.writer().write(frame).get(0));
  }

  private int exitAt(int junction) {
    return ((Advice.Directions) unit.adviseOn(Streets.EIGHT, junction, 0, 100, 10))
        .steps()
        .get(0)
        .exit();
  }

  @BeforeEach
  void enterAtJunctionOne() {
    hear(1, Streets.CYCLE, new PostorderPage.Interval(1, 0, 4, LEFT));
    assertThat(exitAt(1)).isEqualTo(LEFT);
  }

  @Test
  void followsItsOwnOriginsIntervalsAndNotTheNextJunctions() {
    hear(
        2,
        Streets.CYCLE,
        new PostorderPage.Interval(1, 1, 1, RIGHT),
        new PostorderPage.Interval(2, 0, 3, LEFT));

    assertThat(exitAt(2)).isEqualTo(RIGHT);
  }

  @Test
  void entersAgainAfterAnUpdate() {
    hear(
        2,
        Cycle.of(2, Streets.EIGHT, 60, 15),
        new PostorderPage.Interval(1, 1, 1, RIGHT),
        new PostorderPage.Interval(2, 0, 3, LEFT));

    assertThat(exitAt(2)).isEqualTo(LEFT);
  }

  @Test
  void entersAgainWhereNoIntervalHoldsItsNumberAsAfterADetourOrAGap() {
    hear(
        2,
        Streets.CYCLE,
        new PostorderPage.Interval(1, 2, 5, RIGHT),
        new PostorderPage.Interval(2, 0, 3, LEFT));

    assertThat(exitAt(2)).isEqualTo(LEFT);
  }

  @Test
  void isSilentWhileItHasNotHeardThePageThatItNeeds() {
    hear(2, Streets.CYCLE);

    assertThat(unit.adviseOn(Streets.EIGHT, 2, 0, 100, 10)).isEqualTo(Advice.None.NO_TABLE);
  }
}
