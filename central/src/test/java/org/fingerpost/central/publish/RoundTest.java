package org.fingerpost.central.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.protocol.frame.Cycle;
import org.junit.jupiter.api.Test;

class RoundTest {
  private static final Cycle CYCLE = Cycle.of(1, Networks.START, 60, 15);
  private static final int BYTES_PER_SECOND = 5000;

  /** Each junction has one frame of 500 bytes, which begins with its number. */
  private static List<byte[]> frames(int node) {
    return List.of(ByteBuffer.allocate(500).putInt(node).array());
  }

  private static Map<Integer, Integer> repeats(
      List<Double> weights, IntFunction<List<Integer>> waysRound) {
    Roster.Site site =
        new Roster.Site("b1", null, IntStream.range(0, weights.size()).boxed().toList(), weights);
    Round round =
        new Round.Planner(
                site,
                RoundTest::frames,
                new Broadcast(CYCLE, IntStream.range(0, 2000).mapToObj(RoundTest::frames).toList()),
                BYTES_PER_SECOND)
            .plan(List.of(), frames(-1), waysRound);
    return IntStream.range(0, round.datagrams().size())
        .boxed()
        .collect(
            Collectors.toMap(
                i -> ByteBuffer.wrap(round.datagrams().get(i)).getInt(), round.repeats()::get));
  }

  private static List<Double> falling() {
    return IntStream.range(0, 400)
        .mapToObj(node -> 400.0 - node)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void aCatchmentIsCutToTheAirtimeAndItsHeaviestJunctionsAreSentMostOften() {
    Map<Integer, Integer> repeats = repeats(falling(), node -> List.of());

    assertThat(500 * repeats.values().stream().mapToInt(count -> count).sum())
        .isBetween(18 * BYTES_PER_SECOND, 20 * BYTES_PER_SECOND);
    assertThat(IntStream.range(-1, 400).mapToObj(node -> repeats.getOrDefault(node, 0)))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .containsOnly(4, 2, 1, 0);
  }

  @Test
  void aJunctionWithoutAWeightIsAlwaysSent() {
    List<Double> weights = falling();
    weights.set(399, Roster.ALWAYS);

    assertThat(repeats(weights, node -> List.of())).containsEntry(399, 4).doesNotContainKey(398);
  }

  @Test
  void diversionsFromTheCatchmentAreSentAsFarAsTheirShareOfTheAirtimeAllows() {
    Map<Integer, Integer> repeats =
        repeats(falling(), node -> List.of(1000 + 2 * node, 1001 + 2 * node));

    assertThat(repeats).containsKeys(1000, 1001, 60).doesNotContainKey(1120);
  }
}
