package org.fingerpost.protocol.atlas;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;

/**
 * What each way usually takes. The quarter-hours of the week share a few <em>patterns</em>, each of
 * which has a time for every way. Any thread may call it.
 *
 * <pre>
 * for each quarter-hour, from Monday 00:00 in the city:  byte pattern
 * int ways, byte length, the name of the city's time zone in ASCII
 * for each pattern, for each way:                        char tenths of a second
 * </pre>
 */
public final class UsualTimes {
  public static final int SLOT_SECONDS = 900;
  public static final int SLOTS = 7 * 24 * 3600 / SLOT_SECONDS;

  private final ByteBuffer bytes;
  private final int ways;
  private final ZoneId zone;
  private final int firstTimeByte;

  UsualTimes(ByteBuffer bytes) {
    this.bytes = bytes;
    ways = bytes.getInt(SLOTS);
    byte[] name = new byte[bytes.get(SLOTS + Integer.BYTES)];
    bytes.get(SLOTS + Integer.BYTES + 1, name);
    zone = ZoneId.of(new String(name, US_ASCII));
    firstTimeByte = SLOTS + Integer.BYTES + 1 + name.length;
  }

  /** Takes the pattern of each slot, and the seconds of each way in each pattern. */
  public static byte[] pack(ZoneId zone, int[] patternOfSlot, List<float[]> patterns) {
    byte[] name = zone.getId().getBytes(US_ASCII);
    int ways = patterns.get(0).length;
    ByteBuffer out =
        ByteBuffer.allocate(
            SLOTS + Integer.BYTES + 1 + name.length + Character.BYTES * ways * patterns.size());
    Arrays.stream(patternOfSlot).forEach(pattern -> out.put((byte) pattern));
    out.putInt(ways).put((byte) name.length).put(name);
    for (float[] pattern : patterns) {
      for (float seconds : pattern) {
        out.putChar((char) Math.max(1, Math.min(Character.MAX_VALUE, Math.round(10 * seconds))));
      }
    }
    return out.array();
  }

  /** Seconds since Monday began, by the clocks of a zone. */
  public static int secondOfWeek(Instant time, ZoneId zone) {
    LocalDateTime local = LocalDateTime.ofInstant(time, zone);
    return (local.getDayOfWeek().getValue() - 1) * 24 * 3600 + local.toLocalTime().toSecondOfDay();
  }

  public int secondOfWeek(Instant time) {
    return secondOfWeek(time, zone);
  }

  /** Whether the times are the same all week. */
  public boolean isSteady() {
    return bytes.limit() - firstTimeByte == Character.BYTES * ways;
  }

  /** For a way that is entered at a second of the week, or of the week after. */
  public float seconds(int way, double secondOfWeek) {
    int pattern = bytes.get((int) (secondOfWeek / SLOT_SECONDS) % SLOTS);
    return bytes.getChar(firstTimeByte + Character.BYTES * (pattern * ways + way)) / 10f;
  }
}
