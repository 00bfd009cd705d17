package org.fingerpost.onboard.gps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.fingerpost.onboard.Fix;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.Json;
import org.fingerpost.protocol.net.Radio;

/** Fixes from gpsd's JSON reports. */
public final class Gpsd implements FixSource {
  private static final byte[] WATCH = "?WATCH={\"enable\":true,\"json\":true};\n".getBytes(UTF_8);
  private static final int TWO_DIMENSIONAL_FIX = 2;
  private static final int CONNECT_MILLIS = 5000;

  private final InetSocketAddress address;
  private final AtomicLong dropped = new AtomicLong();

  public Gpsd(InetSocketAddress address) {
    this.address = address;
  }

  @Override
  public void read(Consumer<Fix> fixes) throws InterruptedException {
    Outage outage = new Outage("gpsd at " + Radio.text(address));
    while (true) {
      try (Socket socket = new Socket()) {
        socket.connect(address, CONNECT_MILLIS);
        socket.getOutputStream().write(WATCH);
        outage.over();
        TextLines lines = new TextLines(socket.getInputStream());
        for (String line = lines.next(); line != null; line = lines.next()) {
          fixIn(line).map(WeekRollover.SYSTEM::mend).ifPresent(fixes);
        }
        outage.await("it has hung up");
      } catch (IOException e) {
        outage.await(e.getMessage());
      }
    }
  }

  @Override
  public long dropped() {
    return dropped.get();
  }

  Optional<Fix> fixIn(String line) {
    Map<String, Object> report =
        line.contains("\"TPV\"") ? Json.object(line).orElse(null) : Map.of();
    try {
      if (report != null) {
        return fixIn(report);
      }
    } catch (DateTimeException | IllegalArgumentException e) {
      dropped.incrementAndGet();
      return Optional.empty();
    }
    dropped.incrementAndGet();
    return Optional.empty();
  }

  private static Optional<Fix> fixIn(Map<String, Object> report) {
    if (report.get("mode") instanceof Integer mode
        && mode >= TWO_DIMENSIONAL_FIX
        && report.get("time") instanceof String time
        && report.get("lat") instanceof Number latitude
        && report.get("lon") instanceof Number longitude) {
      return Optional.of(
          new Fix(
              Instant.parse(time),
              new Position(latitude.doubleValue(), longitude.doubleValue()),
              report.get("speed") instanceof Number speed ? speed.doubleValue() : 0,
              report.get("track") instanceof Number track ? track.doubleValue() : null));
    }
    return Optional.empty();
  }
}
