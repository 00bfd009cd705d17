package org.fingerpost.central.formats;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.forecast.Speeds;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.JsonRows;
import org.fingerpost.central.formats.text.Moment;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.formats.text.Times;
import org.fingerpost.central.network.LinkIndex;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.io.InputException;

/** Reads a batch of live reports, as JSON or as a table. A bad one costs only itself. */
public final class ReportReader {
  public static final int MOST_BYTES = 16 << 20;
  public static final int MOST_REPORTS = 200_000;

  private static final Field TYPE = Field.named("type", "kind");
  private static final Field ID = Field.named("id", "incident_id");
  private static final Field HEADING = Field.named("heading", "bearing", "course");
  private static final Field DELAY = Field.named("delay_seconds", "delay");
  private static final Field START = Field.named("start", "time", "timestamp");
  private static final Field END = Field.named("end");
  private static final Field DURATION = Field.named("duration_seconds", "duration");
  private static final Field ISSUED = Field.named("issued");
  private static final Table TABLE =
      Table.where(
          header ->
              References.namesLinks(header)
                  || header.has(References.LATITUDE, References.LONGITUDE),
          "link_id, or from_node_id and to_node_id, or lat and lon");

  private static final Duration MEASUREMENT_HOLDS = Duration.ofSeconds(60);
  private static final Duration LONGEST_MEASUREMENT = Duration.ofHours(6);
  private static final Duration LONGEST_INCIDENT = Duration.ofDays(3660);
  private static final Duration CLOCK_ERROR = Duration.ofSeconds(60);
  private static final double FASTEST_KMH = 300;
  private static final int LONGEST_ID = 200;

  /** Hears each report of a batch, numbered from 1. */
  public interface Listener {
    void accepted(int number, List<? extends LiveReport> reports);

    void refused(int number, String reason);
  }

  private final Network network;
  private final LinkIndex index;
  private final Conventions conventions;

  public ReportReader(Network network, Conventions conventions) {
    this.network = network;
    this.conventions = conventions;
    index = new LinkIndex(network);
  }

  /**
   * Reads a batch that arrived at a given time.
   *
   * @throws InputException if the rest of the batch cannot be read at all
   */
  public void read(Input input, Instant now, Listener listener) {
    AtomicInteger count = new AtomicInteger();
    Consumer<Row> rows =
        row -> {
          if (count.incrementAndGet() > MOST_REPORTS) {
            throw row.error("more than the limit of 200,000 reports in a batch");
          }
          try {
            listener.accepted(count.get(), read(row, now));
          } catch (InputException e) {
            listener.refused(count.get(), String.valueOf(e.getMessage()));
          }
        };
    if (JsonRows.recognises(input)) {
      JsonRows.read(input, "reports", conventions, rows);
    } else {
      TABLE.read(input, conventions, rows);
    }
  }

  private List<? extends LiveReport> read(Row row, Instant now) {
    row.requireFit();
    boolean saysClosed = row.text(TimesFile.TRAVEL_TIME).equalsIgnoreCase("closed");
    String type =
        row.has(TYPE)
            ? row.text(TYPE).toLowerCase(Locale.ROOT)
            : saysClosed ? "closure" : row.has(DELAY) ? "incident" : "speed";
    Instant start = row.has(START) ? instant(row, START, now) : now;
    return switch (type) {
      case "closure", "closed" -> List.of(incident(row, Double.POSITIVE_INFINITY, start, now));
      case "incident" ->
          List.of(
              incident(
                  row,
                  Math.min(row.amount(DELAY), (double) LONGEST_INCIDENT.toSeconds()),
                  start,
                  now));
      case "speed", "time", "probe" -> measurements(row, start, now);
      default -> throw row.error(TYPE, "is not speed, time, probe, incident or closure");
    };
  }

  private LiveReport.Incident incident(Row row, double delaySeconds, Instant start, Instant now) {
    if (!row.has(END) && !row.has(DURATION)) {
      throw row.error("end is missing; an incident or closure needs end or duration_seconds");
    }
    if (row.text(ID).length() > LONGEST_ID) {
      throw row.error(ID, "is longer than 200 characters");
    }
    List<Integer> links = links(row);
    Instant end = end(row, start, LONGEST_INCIDENT);
    // Without an id, the same links and end are the same incident, however often it is sent.
    String id =
        row.has(ID)
            ? row.text(ID)
            : (Double.isInfinite(delaySeconds) ? "closure " : "incident ")
                + network.link(links.get(0)).id()
                + "+"
                + (links.size() - 1)
                + (row.has(END) ? " until " + end : "");
    return new LiveReport.Incident(
        id, links, delaySeconds, start, end, row.has(ISSUED) ? instant(row, ISSUED, now) : null);
  }

  private List<LiveReport.Measurement> measurements(Row row, Instant start, Instant now) {
    if (start.isAfter(now.plus(CLOCK_ERROR))) {
      throw row.error(START, "is in the future; check the feed's clock and time zone");
    }
    boolean timed = row.has(TimesFile.TRAVEL_TIME);
    if (!timed && !row.has(TimesFile.SPEED)) {
      throw row.error("travel_time or speed_kmh is missing");
    }
    if (timed
        ? row.amount(TimesFile.TRAVEL_TIME) == 0
        : row.amount(TimesFile.SPEED) > FASTEST_KMH) {
      throw row.error(
          timed ? TimesFile.TRAVEL_TIME : TimesFile.SPEED, "is faster than any traffic");
    }
    Instant end =
        row.has(END) || row.has(DURATION)
            ? end(row, start, LONGEST_MEASUREMENT)
            : start.plus(MEASUREMENT_HOLDS);
    return links(row).stream()
        .map(
            link -> {
              double seconds =
                  timed
                      ? row.amount(TimesFile.TRAVEL_TIME)
                      : Speeds.secondsOn(network.link(link), row.amount(TimesFile.SPEED));
              return new LiveReport.Measurement(
                  link,
                  Math.min(seconds, Speeds.jamSeconds(network.link(link))),
                  start,
                  end,
                  isByPosition(row));
            })
        .toList();
  }

  private List<Integer> links(Row row) {
    if (!isByPosition(row)) {
      return References.links(network, row);
    }
    return List.of(
        index
            .find(row.position(References.LATITUDE, References.LONGITUDE), row.amount(HEADING))
            .orElseThrow(
                () ->
                    row.error(
                        "no link lies within 30 m of that position and 45 degrees of that"
                            + " heading")));
  }

  private static boolean isByPosition(Row row) {
    return row.has(References.LATITUDE) && !row.has(References.LINK) && !row.has(References.FROM);
  }

  private Instant end(Row row, Instant start, Duration longest) {
    Field given = row.has(END) ? END : DURATION;
    Instant end =
        row.has(END)
            ? instant(row, END, start.plus(Duration.ofHours(12)))
            : start.plusSeconds((long) Math.min(row.amount(DURATION), longest.toSeconds() + 1.0));
    if (end.isBefore(start)) {
      throw row.error(given, "is before the start");
    }
    if (end.isAfter(start.plus(longest))) {
      throw row.error(
          given,
          "is more than "
              + (longest.toDays() > 0 ? "ten years" : "six hours")
              + " after the start");
    }
    return end;
  }

  /** A clock time is the one within twelve hours of {@code near}. */
  private Instant instant(Row row, Field field, Instant near) {
    Moment moment = row.moment(field);
    LocalDateTime local = LocalDateTime.ofInstant(near, conventions.zone());
    long days =
        moment instanceof Moment.Clock clock
            ? Math.round((local.toLocalTime().toSecondOfDay() - clock.secondOfDay()) / 86_400.0)
            : 0;
    return row.parsed(
        field, text -> Times.of(conventions).instant(moment, local.toLocalDate().plusDays(days)));
  }
}
