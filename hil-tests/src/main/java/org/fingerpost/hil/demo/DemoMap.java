package org.fingerpost.hil.demo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.hil.sim.Simulation;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.PlainText;
import org.locationtech.jts.geom.Envelope;

/** An SVG map of a run: the roads coloured by subnetwork, the beacons, and the trips. */
public final class DemoMap {
  private static final int SIZE = 1400;
  private static final int MARGIN = 30;
  private static final int LEGEND_HEIGHT = 70;
  private static final String INK = "#1d3557";
  private static final String WATCHED = "#e63946";

  /** Neighbouring subnetworks get hues that are far apart. */
  private static final double GOLDEN_ANGLE = 137.508;

  private final Network network;
  private final Simulation.Outcome outcome;
  private final Position origin;
  private final Envelope extent = new Envelope();
  private final double scale;
  private final StringBuilder svg = new StringBuilder();

  /** The network must have coordinates. The map shows as much of it as the trips cover. */
  public DemoMap(Network network, Simulation.Outcome outcome) {
    this.network = network;
    this.outcome = outcome;
    origin = requireNonNull(network.node(0).position());
    outcome.journeys().stream()
        .flatMap(journey -> journey.links().stream())
        .distinct()
        .flatMap(link -> requireNonNull(network.shape(link)).points().stream())
        .forEach(at -> extent.expandToInclude(origin.metresEastTo(at), origin.metresNorthTo(at)));
    scale = (SIZE - 2.0 * MARGIN) / Math.max(1, Math.max(extent.getWidth(), extent.getHeight()));
  }

  public String draw(String title, IntUnaryOperator subnetworkOfNode, Roster roster) {
    long width = Math.max(900, Math.round(extent.getWidth() * scale) + 2 * MARGIN);
    long height = Math.round(extent.getHeight() * scale) + 2 * MARGIN + LEGEND_HEIGHT;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " fill='none' stroke-linecap='round' stroke-linejoin='round'>",
        width, height);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    double road = Math.max(2.5, Math.min(9, 30 * scale));
    Map<Integer, List<Integer>> subnetworks =
        IntStream.range(0, network.links().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    link -> subnetworkOfNode.applyAsInt(network.link(link).from()),
                    TreeMap::new,
                    Collectors.toList()));
    subnetworks.forEach(
        (number, links) ->
            add(
                "<path class='subnetwork' stroke='hsl(%d,60%%,72%%)' stroke-width='%.1f' d='%s'/>",
                Math.round(number * GOLDEN_ANGLE + 40) % 360, road, path(links)));
    outcome
        .journeys()
        .forEach(
            journey ->
                add(
                    "<path class='trip' stroke='%s' stroke-opacity='0.12' stroke-width='%.1f'"
                        + " d='%s'/>",
                    INK, road / 3, path(journey.links())));
    List<Integer> watched = outcome.journeys().get(outcome.watched()).links();
    add("<path stroke='%s' stroke-width='3.5' d='%s'/>", WATCHED, path(watched));
    for (Roster.Site site : roster.sites()) {
      if (site.position() != null) {
        add(
            "<circle class='beacon' cx='%.1f' cy='%.1f' r='%.1f' fill='black'/>",
            x(site.position()), y(site.position()), road / 3);
      }
    }
    Position end =
        requireNonNull(network.node(network.link(watched.get(watched.size() - 1)).to()).position());
    add(
        "<circle cx='%.1f' cy='%.1f' r='7' fill='white' stroke='%s' stroke-width='3.5'/>",
        x(end), y(end), WATCHED);
    add("<rect width='100%%' height='%d' fill='white'/>", LEGEND_HEIGHT + MARGIN / 3);
    add(
        "<text x='%d' y='36' font-size='24' fill='%s'>%s</text>",
        MARGIN, INK, PlainText.line(title).replace("&", "&amp;").replace("<", "&lt;"));
    add(
        "<text x='%d' y='62' font-size='15' fill='%s'>Colours: %d subnetworks. Dots: %d beacons."
            + " Dark lines: %d trips. <tspan fill='%s'>Red: the trip that was read out, ending at"
            + " the ring.</tspan></text>",
        MARGIN, INK, subnetworks.size(), roster.sites().size(), outcome.journeys().size(), WATCHED);
    return svg.append("</svg>\n").toString();
  }

  private String path(List<Integer> links) {
    StringBuilder path = new StringBuilder();
    for (int link : links) {
      char command = 'M';
      for (Position point : requireNonNull(network.shape(link)).points()) {
        path.append(command)
            .append(Math.round(10 * x(point)) / 10.0)
            .append(' ')
            .append(Math.round(10 * y(point)) / 10.0);
        command = 'L';
      }
    }
    return path.toString();
  }

  private double x(Position position) {
    return MARGIN + (origin.metresEastTo(position) - extent.getMinX()) * scale;
  }

  private double y(Position position) {
    return MARGIN + LEGEND_HEIGHT + (extent.getMaxY() - origin.metresNorthTo(position)) * scale;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
