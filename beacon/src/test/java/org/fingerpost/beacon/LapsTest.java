package org.fingerpost.beacon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.fingerpost.protocol.frame.Bundle;
import org.junit.jupiter.api.Test;

class LapsTest {
  private static String round(List<Integer> repeats) {
    List<byte[]> datagrams =
        "abcde".chars().mapToObj(letter -> new byte[] {(byte) letter}).toList();
    return Laps.of(new Bundle(datagrams, null, repeats)).stream()
        .map(each -> new String(each, UTF_8))
        .collect(Collectors.joining());
  }

  @Test
  void repeatsLieEvenlyApart() {
    assertThat(round(List.of(4, 2, 1, 1, 1))).isEqualTo("ae" + "abd" + "ac" + "ab");
  }

  @Test
  void withoutRepeatsEachIsSentOnce() {
    assertThat(round(List.of())).isEqualTo("abcde");
  }

  @Test
  void noNumberInAMessageStarvesAFrame() {
    assertThat(round(List.of(1_000_000, 0, -1))).hasSize(8).contains("b", "c", "d", "e");
  }
}
