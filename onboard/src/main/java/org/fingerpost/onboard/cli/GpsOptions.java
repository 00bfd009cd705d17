package org.fingerpost.onboard.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.fingerpost.onboard.gps.FixSource;
import org.fingerpost.onboard.gps.Gpsd;
import org.fingerpost.onboard.gps.NmeaStream;
import org.fingerpost.onboard.gps.SerialReceiver;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where fixes come from. */
@SuppressWarnings("AddressSelection") // A literal has one address.
final class GpsOptions {
  private static final InetSocketAddress USUAL_GPSD = new InetSocketAddress("127.0.0.1", 2947);

  @Option(
      names = "--gpsd",
      order = 10,
      paramLabel = "HOST:PORT",
      description = "Take fixes from gpsd. This is the default, at 127.0.0.1:2947.")
  private @Nullable InetSocketAddress gpsd;

  @Option(
      names = "--serial",
      order = 11,
      paramLabel = "DEVICE",
      description = "Take them from an NMEA receiver, such as /dev/ttyACM0.")
  private @Nullable Path serial;

  @Option(
      names = "--baud",
      order = 12,
      paramLabel = "N",
      defaultValue = "9600",
      description = "Its speed.")
  private int baud;

  @Option(
      names = "--nmea",
      order = 13,
      paramLabel = "FILE",
      description = "Replay an NMEA log, or read sentences from standard input with -.")
  private @Nullable Path nmea;

  @Option(
      names = "--pace",
      order = 14,
      paramLabel = "TIMES",
      defaultValue = "1",
      description = "How much faster than it was recorded a log is replayed. 0: without pauses.")
  private double pace;

  FixSource source() {
    if (Stream.of(gpsd, serial, nmea).filter(Objects::nonNull).count() > 1) {
      throw new InputException("give only one of gpsd, serial and nmea");
    }
    if (serial != null) {
      return new SerialReceiver(serial, Ranges.check("--baud", baud, 300, 921_600));
    }
    return nmea != null
        ? new NmeaStream(nmea, Ranges.check("--pace", pace, 0, 1000))
        : new Gpsd(requireNonNullElse(gpsd, USUAL_GPSD));
  }
}
