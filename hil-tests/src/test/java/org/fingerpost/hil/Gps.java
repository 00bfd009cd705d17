package org.fingerpost.hil;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import net.sf.marineapi.nmea.sentence.Checksum;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;

/** Sends the same fix five times a second, with the present time, as a receiver would. */
public final class Gps implements AutoCloseable {
  private static final String GGA =
      "$GNGGA,%1$tH%1$tM%1$tS.%1$tL,%2$010.5f,N,%3$011.5f,E,1,08,1.0,10.0,M,47.0,M,,";
  private static final String RMC =
      "$GNRMC,%1$tH%1$tM%1$tS.%1$tL,A,%2$010.5f,N,%3$011.5f,E,19.4,%4$.1f,%1$td%1$tm%1$ty,,,A";

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /** The vehicle does 36 km/h on a road, so far before its end. North and east of 0°, 0° only. */
  public Gps(Running reader, Polyline road, double metresBeforeEnd) {
    this(reader, road, metresBeforeEnd, InstantSource.system());
  }

  public Gps(Running reader, Polyline road, double metresBeforeEnd, InstantSource clock) {
    double along = road.metres() - metresBeforeEnd;
    timer.scheduleAtFixedRate(
        () -> {
          Instant now = clock.instant();
          try {
            reader.type(sentence(GGA, now, road, along));
            reader.type(sentence(now, road, along));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        0,
        200,
        TimeUnit.MILLISECONDS);
  }

  /** One fix, so far along a road. */
  public static String sentence(Instant time, Polyline road, double metresAlong) {
    return sentence(RMC, time, road, metresAlong);
  }

  private static String sentence(String format, Instant time, Polyline road, double metresAlong) {
    Position at = road.at(metresAlong);
    return Checksum.add(
        String.format(
            Locale.ROOT,
            format,
            time.atOffset(ZoneOffset.UTC),
            minutes(at.latitude()),
            minutes(at.longitude()),
            road.bearingAt(metresAlong)));
  }

  private static double minutes(double degrees) {
    return 100 * Math.floor(degrees) + 60 * (degrees % 1);
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
