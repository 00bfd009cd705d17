package org.fingerpost.protocol.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.protocol.TestKeys;
import org.fingerpost.protocol.TestTables;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.signing.Verifier;
import org.fingerpost.protocol.wire.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatagramTest {
  private static final Position CORNER = new Position(49.41, 8.69);
  private static final Cycle CYCLE = Cycle.of(7, Instant.parse("2027-03-01T08:00:00Z"), 60, 15);
  private static final Junction JUNCTION =
      new Junction(
          12,
          CORNER,
          List.of(
              new Junction.Approach(
                  new Polyline(
                      List.of(new Position(49.409, 8.689), new Position(49.4095, 8.69), CORNER)),
                  List.of(0, 2),
                  0,
                  true),
              new Junction.Approach(null, List.of(1), Junction.Approach.NO_TABLE, false)),
          List.of(
              new Junction.Exit(13, 1, 270, "Hauptstraße", 120, 9, false),
              new Junction.Exit(14, 0, 180, "", 40, 3, true),
              new Junction.Exit(15, 2, 90, "Hauptstraße", 80, 6, false)));

  private final TestKeys keys = new TestKeys();

  private static Frame frame(int[]... cells) {
    return new Frame(99, CYCLE, JUNCTION, 0, cells[0].length, List.of(TestTables.of(3, cells)));
  }

  private byte[] datagram() {
    return keys.writer().write(frame(new int[] {0, 2})).get(0);
  }

  private byte[] signed(Wire.Body body) {
    return Wire.Datagram.newBuilder()
        .setBody(body.toByteString())
        .setSignature(ByteString.copyFrom(keys.sign(body.toByteArray())))
        .build()
        .toByteArray();
  }

  private Wire.Body.Builder body() throws IOException {
    return Wire.Body.parseFrom(Wire.Datagram.parseFrom(datagram()).getBody()).toBuilder();
  }

  @Test
  void aFrameComesBackAsItWasSent() {
    assertThat(keys.reader().read(datagram()))
        .usingRecursiveComparison()
        .isEqualTo(frame(new int[] {0, 2}));
  }

  @Property(tries = 25, seed = "2")
  void aLargeTableIsSplitIntoFramesThatEachFit(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] cells = TestTables.random(random, 15, random.nextInt(1, 900), 3);
    int next = 0;
    for (byte[] datagram : keys.writer().write(frame(cells))) {
      assertThat(datagram.length).isLessThanOrEqualTo(1200);
      Frame part = (Frame) keys.reader().read(datagram);
      assertThat(part.firstColumn()).isEqualTo(next);
      for (; part.hasColumn(next); next++) {
        for (int row = 0; row < 15; row++) {
          assertThat(part.cell(0, row, next)).isEqualTo(cells[row][next]);
        }
      }
    }
    assertThat(next).isEqualTo(cells[0].length);
  }

  @Test
  void changingAnyByteOrCuttingAnywhereIsNoticedEvenWithTheOriginalRemembered() {
    DatagramReader reader = new DatagramReader(Verifier.of(keys.pair().getPublic()).remembering(8));
    byte[] original = datagram();
    assertThat(reader.read(original)).isInstanceOf(Frame.class);
    for (int i = 0; i < original.length; i++) {
      byte[] altered = original.clone();
      altered[i] ^= 1;
      assertThat(reader.read(altered)).isInstanceOf(Rejection.class);
      assertThat(reader.read(Arrays.copyOf(original, i))).isInstanceOf(Rejection.class);
    }
  }

  @Test
  void aFrameSignedWithAnotherKeyIsRejected() {
    assertThat(new TestKeys().reader().read(datagram())).isEqualTo(Rejection.BAD_SIGNATURE);
  }

  @Test
  void aNewerVersionIsRejectedAsSuch() throws IOException {
    assertThat(keys.reader().read(signed(body().setVersion(2).build())))
        .isEqualTo(Rejection.UNKNOWN_VERSION);
  }

  @Test
  void aSignedFrameThatPointsAtAMissingTableIsMalformed() throws IOException {
    Wire.Body.Builder body = body();
    body.getFrameBuilder().clearTables();

    assertThat(keys.reader().read(signed(body.build()))).isEqualTo(Rejection.MALFORMED);
  }

  @Test
  void aDirectoryOfManyPagesSurvivesItsFileAndNeedsItsKey(@TempDir Path folder) {
    Directory directory =
        new Directory(
            5,
            IntStream.range(0, 300)
                .mapToObj(
                    i ->
                        new Destination(
                            "Platz " + i, i, i % 2 == 0 ? List.of() : List.of(1), CORNER))
                .toList());
    List<byte[]> pages = keys.writer().write(directory);
    Path file = folder.resolve("directory");
    DirectoryFile.write(file, pages);

    assertThat(pages).hasSizeGreaterThan(3).allMatch(page -> page.length <= 1200);
    assertThat(DirectoryFile.read(file, keys.reader())).isEqualTo(directory);
    assertThatThrownBy(() -> DirectoryFile.read(file, new TestKeys().reader()))
        .hasMessageContaining("not signed with the given key");
    DirectoryFile.write(file, pages.subList(1, pages.size()));
    assertThatThrownBy(() -> DirectoryFile.read(file, keys.reader()))
        .hasMessageContaining("missing");
  }

  @Test
  void aVehicleTakesTheNearestRow() {
    assertThat(
            IntStream.of(-20, 29, 31, 89, 899)
                .map(seconds -> CYCLE.rowAt(CYCLE.start().plusSeconds(seconds))))
        .containsExactly(0, 0, 1, 1, 14);
    assertThat(CYCLE.covers(CYCLE.start().plusSeconds(899))).isTrue();
    assertThat(CYCLE.covers(CYCLE.start().plusSeconds(900))).isFalse();
    assertThat(CYCLE.covers(CYCLE.start().minusSeconds(61))).isFalse();
  }
}
