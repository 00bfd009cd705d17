package org.fingerpost.beacon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import org.fingerpost.protocol.TestKeys;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.io.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BeaconTest {
  private static final Instant EIGHT = Instant.parse("2027-03-01T08:00:00Z");

  private final TestKeys keys = new TestKeys();
  private final InstantSource clock = mock(InstantSource.class);

  private final Beacon beacon = new Beacon("b1", keys.reader(), clock, () -> {});

  @BeforeEach
  void itIsEight() {
    when(clock.instant()).thenReturn(EIGHT);
  }

  private static byte[] frame(TestKeys signedBy, int junction, int minute) {
    Cycle cycle = Cycle.of(100 + minute, EIGHT.plusSeconds(60L * minute), 60, 15);
    return signedBy
        .writer()
        .write(
            new Frame(
                1, cycle, new Junction(junction, null, List.of(), List.of()), 0, 1, List.of()))
        .get(0);
  }

  private void receive(byte[]... datagrams) {
    beacon.acceptTables(Bundle.pack(List.of(datagrams)));
  }

  @Test
  void repeatsTheNewestFramesUnchanged() {
    receive(frame(keys, 1, -1), frame(keys, 2, -1));
    receive(frame(keys, 1, 0), frame(keys, 2, 0));

    assertThat(beacon.nextRound()).containsExactly(frame(keys, 1, 0), frame(keys, 2, 0));
  }

  @Test
  void dropsAndCountsWhatIsAlteredForgedExpiredOldOrMalformed() {
    receive(frame(keys, 1, -1));
    byte[] altered = frame(keys, 1, 0);
    altered[12] ^= 1;

    receive(altered, frame(new TestKeys(), 1, 0), frame(keys, 2, -15), frame(keys, 1, -2));
    beacon.acceptTables(new byte[] {-1, -1, -1});

    assertThat(beacon.nextRound()).containsExactly(frame(keys, 1, -1));
    assertThat(beacon.tally())
        .hasToString(
            "1 datagrams accepted, 5 dropped; malformed: 1; bad signature: 2; expired: 1;"
                + " superseded: 1");
  }

  @Test
  void fallsSilentWhenItsTablesExpire() {
    receive(frame(keys, 1, 0));

    when(clock.instant()).thenReturn(EIGHT.plusSeconds(899));
    assertThat(beacon.nextRound()).hasSize(1);
    when(clock.instant()).thenReturn(EIGHT.plusSeconds(900));
    assertThat(beacon.nextRound()).isEmpty();
  }

  @Test
  void tricklesOnePageOfTheGenuineDirectoryInEachRound() {
    Directory directory =
        new Directory(
            1, Collections.nCopies(15, new Destination("x".repeat(100), 1, List.of(), null)));
    List<byte[]> pages = keys.writer().write(directory);
    beacon.acceptDirectory(Bundle.pack(pages));
    beacon.acceptDirectory(Bundle.pack(new TestKeys().writer().write(directory)));

    assertThat(beacon.nextRound()).containsExactly(pages.get(0));
    assertThat(beacon.nextRound()).containsExactly(pages.get(1));
    assertThat(beacon.nextRound()).containsExactly(pages.get(0));
  }

  @Test
  void anIdCannotReachIntoOtherTopics() {
    assertThatThrownBy(() -> new Beacon("#", keys.reader(), clock, () -> {}))
        .isInstanceOf(InputException.class);
  }
}
