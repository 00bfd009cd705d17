package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.fingerpost.central.formats.NetworkReader;
import org.fingerpost.central.formats.geo.LengthUnit;
import org.fingerpost.central.formats.geo.Units;
import org.fingerpost.central.formats.osm.OsmReader;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Times;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a network and the tables that go with it. */
public final class NetworkOptions {
  public static final String NETWORK = "A network file, a GMNS folder, town or grid:WxH.";

  /** The unit of a GMNS folder's speeds. */
  enum SpeedUnit {
    KMH,
    MPH
  }

  /** The unit of a TNTP file's times. */
  enum TntpUnit {
    SECONDS(1),
    MINUTES(60),
    HOURS(3600);

    private final int seconds;

    TntpUnit(int seconds) {
      this.seconds = seconds;
    }
  }

  @Option(
      names = "--zone",
      order = 50,
      paramLabel = "ZONE",
      description = "The city's time zone, such as Europe/Berlin.")
  private ZoneId zone = ZoneId.systemDefault();

  @Option(
      names = "--date-order",
      order = 51,
      paramLabel = "dmy|mdy",
      description = "What 03/04/2027 means, where a file does not show it.")
  private Conventions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal",
      order = 52,
      paramLabel = "point|comma",
      description = "The decimal mark, where a file does not show it.")
  private Conventions.@Nullable Decimal decimal;

  @Option(
      names = "--time-unit",
      order = 53,
      paramLabel = "UNIT",
      defaultValue = "minutes",
      description = "Of a TNTP file's times: seconds, minutes or hours.")
  private TntpUnit tntpUnit;

  @Option(
      names = "--signal-delay",
      order = 54,
      paramLabel = "S",
      defaultValue = "10",
      description = "Seconds that an OpenStreetMap traffic signal adds at free flow.")
  private double signalSeconds;

  @Option(
      names = "--turn-delay",
      order = 55,
      paramLabel = "S",
      defaultValue = "3",
      description = "Seconds that a right-angled turn takes on OpenStreetMap.")
  private double turnSeconds;

  @Option(
      names = "--service-roads",
      order = 56,
      description = "Also read OpenStreetMap's alleys and access roads.")
  private boolean serviceRoads;

  @Option(
      names = "--length-unit",
      order = 57,
      paramLabel = "UNIT",
      description = "Of GMNS and TNTP lengths: m, ft, km or mi. Default: what the files show.")
  private @Nullable LengthUnit lengthUnit;

  @Option(
      names = "--speed-unit",
      order = 58,
      paramLabel = "UNIT",
      description = "Of GMNS speeds: kmh or mph. Default: what the config says.")
  private @Nullable SpeedUnit speedUnit;

  @Option(
      names = "--coordinates",
      order = 59,
      paramLabel = "FILE|none",
      description = "A TNTP network's node file, or GeoJSON points. Default: the one beside it.")
  private @Nullable String coordinates;

  @Option(
      names = "--crs",
      order = 60,
      paramLabel = "CRS",
      description = "The coordinates' EPSG code or PROJ string. Default: what the files say.")
  private @Nullable String crs;

  public Network read(String name, Findings findings) {
    OsmReader osm =
        new OsmReader(
            Ranges.check("--signal-delay", signalSeconds, 0, 600),
            Ranges.check("--turn-delay", turnSeconds, 0, 600),
            serviceRoads);
    NetworkReader reader =
        new NetworkReader(conventions(), osm, units(), requireNonNullElse(coordinates, ""));
    return ProgressBars.during("Reading the network", () -> reader.read(name, findings));
  }

  Units units() {
    return new Units(
        lengthUnit,
        speedUnit == null ? null : speedUnit == SpeedUnit.MPH ? LengthUnit.MI : LengthUnit.KM,
        tntpUnit.seconds,
        requireNonNullElse(crs, ""));
  }

  public Conventions conventions() {
    return new Conventions(zone, dateOrder, decimal);
  }

  /** Reads a TIME option. A clock time is today's, and none is now. */
  public Instant instant(String option, @Nullable String text) {
    if (text == null) {
      return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }
    try {
      Times times = Times.of(conventions());
      return times.instant(times.parse(text), LocalDate.now(zone));
    } catch (IllegalArgumentException e) {
      throw new InputException(option + " " + PlainText.quoted(text) + " " + e.getMessage());
    }
  }
}
