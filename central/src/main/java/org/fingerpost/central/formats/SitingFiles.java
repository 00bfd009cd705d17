package org.fingerpost.central.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.formats.text.CsvOutput;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Stretches;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.siting.Siting;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.AtomicFile;
import org.locationtech.jts.geom.Envelope;

/** Writes what a city needs to choose its budget: the curve of benefit as a table, and a map. */
public final class SitingFiles {
  private static final int SIZE = 1400;
  private static final int MARGIN = 30;
  private static final int HEADING = 250;
  private static final int CURVE_WIDTH = 420;
  private static final int CURVE_HEIGHT = 130;
  private static final String INK = "#1d3557";
  private static final String RED = "#e63946";

  private final Siting siting;
  private final Network network;
  private final Position origin;
  private final Envelope extent = new Envelope();
  private final double scale;
  private final StringBuilder svg = new StringBuilder();

  /** The network must have coordinates. */
  public SitingFiles(Siting siting, Network network) {
    this.siting = siting;
    this.network = network;
    origin = requireNonNull(network.node(0).position());
    Stream.concat(
            IntStream.range(0, network.nodes().size())
                .filter(node -> siting.use().applyAsDouble(node) > 0)
                .mapToObj(node -> requireNonNull(network.node(node).position())),
            siting.curve().stream().map(each -> each.last().position()))
        .forEach(at -> extent.expandToInclude(origin.metresEastTo(at), origin.metresNorthTo(at)));
    scale = (SIZE - 2.0 * MARGIN) / Math.max(1, Math.max(extent.getWidth(), extent.getHeight()));
  }

  public void writeCurve(Path file) {
    AtomicFile.write(
        file,
        out -> {
          CsvOutput csv =
              new CsvOutput(
                  new OutputStreamWriter(out, UTF_8),
                  "beacons",
                  "live_share",
                  "trips_share",
                  "beacon_id",
                  "lat",
                  "lon");
          for (Siting.Benefit each : siting.curve()) {
            Position at = each.last().position();
            csv.row(
                Integer.toString(each.beacons()),
                String.format(Locale.ROOT, "%.4f", each.liveShare()),
                String.format(Locale.ROOT, "%.4f", each.tripsShare()),
                each.last().id(),
                String.format(Locale.ROOT, "%.7f", at.latitude()),
                String.format(Locale.ROOT, "%.7f", at.longitude()));
          }
          csv.flush();
        });
  }

  public void writeMap(Path file) {
    svg.setLength(0);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " fill='none' stroke-linecap='round' stroke-linejoin='round'><rect width='100%%'"
            + " height='100%%' fill='white'/>",
        Math.max(1000, Math.round(extent.getWidth() * scale) + 2 * MARGIN),
        Math.round(extent.getHeight() * scale) + 2 * MARGIN + HEADING);
    drawRoads();
    for (Roster.Site site : siting.roster().sites()) {
      Position at = requireNonNull(site.position());
      // A beacon's id has no character that means anything in XML.
      add(
          "<circle cx='%.1f' cy='%.1f' r='4' fill='%s' stroke='white'><title>%s</title></circle>",
          x(at), y(at), RED, site.id());
      if (siting.roster().sites().size() <= 100) {
        add(
            "<text x='%.1f' y='%.1f' font-size='11' fill='%s'>%s</text>",
            x(at) + 5, y(at) - 4, RED, site.id());
      }
    }
    drawHeading();
    AtomicFile.write(file, svg.append("</svg>\n").toString().getBytes(UTF_8));
  }

  /** The more trips a road has, the darker and wider it is. */
  private void drawRoads() {
    StringBuilder[] byUse =
        Stream.generate(StringBuilder::new).limit(4).toArray(StringBuilder[]::new);
    for (List<Integer> stretch : new Stretches(network).all()) {
      Link link = network.link(stretch.get(0));
      double use =
          Math.min(siting.use().applyAsDouble(link.from()), siting.use().applyAsDouble(link.to()));
      StringBuilder path = byUse[use < 0.003 ? 0 : use < 0.015 ? 1 : use < 0.05 ? 2 : 3];
      char command = 'M';
      for (Position point : requireNonNull(network.shape(stretch.get(0))).points()) {
        path.append(command)
            .append(Math.round(10 * x(point)) / 10.0)
            .append(' ')
            .append(Math.round(10 * y(point)) / 10.0);
        command = 'L';
      }
    }
    for (int level = 0; level < byUse.length; level++) {
      add(
          "<path stroke='%s' stroke-opacity='%.2f' stroke-width='%.1f' d='%s'/>",
          INK, 0.2 + 0.25 * level, 0.6 + 0.5 * level, byUse[level]);
    }
  }

  private void drawHeading() {
    Siting.Benefit chosen = siting.benefit();
    List<Siting.Benefit> curve = siting.curve();
    int left = MARGIN + 40;
    int bottom = HEADING - 30;
    Function<Siting.Benefit, String> point =
        each ->
            String.format(
                Locale.ROOT,
                "%.1f %.1f",
                left + (double) CURVE_WIDTH * each.beacons() / curve.size(),
                bottom - CURVE_HEIGHT * each.liveShare());
    add("<rect width='100%%' height='%d' fill='white'/><g fill='%s' font-size='14'>", HEADING, INK);
    add(
        "<text x='%d' y='36' font-size='24'>%d beacons: live advice at %.0f%% of drivers’"
            + " choices</text>",
        MARGIN, chosen.beacons(), 100 * chosen.liveShare());
    add(
        "<text x='%d' y='62'>Dots: beacons. Dark roads: those that most trips use. Curve: that"
            + " share, by the number of beacons.</text>",
        MARGIN);
    add("<text x='%d' y='%d' text-anchor='end'>100%%</text>", left - 6, bottom - CURVE_HEIGHT + 5);
    add("<text x='%d' y='%d' text-anchor='end'>0</text>", left - 6, bottom + 5);
    for (int count : List.of(chosen.beacons(), curve.size())) {
      add(
          "<text x='%d' y='%d' text-anchor='middle'>%d</text>",
          left + CURVE_WIDTH * count / curve.size(), bottom + 18, count);
    }
    add(
        "</g><path stroke='#999' d='M%d %dV%dh%d'/>",
        left, bottom - CURVE_HEIGHT, bottom, CURVE_WIDTH);
    add(
        "<path stroke='%s' stroke-width='2' d='M%d %dL%s'/>",
        INK, left, bottom, curve.stream().map(point).collect(Collectors.joining("L")));
    add("<path stroke='%s' stroke-width='9' d='M%sh0'/>", RED, point.apply(chosen));
  }

  private double x(Position position) {
    return MARGIN + (origin.metresEastTo(position) - extent.getMinX()) * scale;
  }

  private double y(Position position) {
    return MARGIN + HEADING + (extent.getMaxY() - origin.metresNorthTo(position)) * scale;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
