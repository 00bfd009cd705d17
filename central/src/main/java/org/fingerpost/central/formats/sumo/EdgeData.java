package org.fingerpost.central.formats.sumo;

import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.forecast.History;
import org.fingerpost.central.forecast.Speeds;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.io.InputException;

/**
 * Reads SUMO's edgeData output. Second 0 is midnight, and an interval's mean stands at its middle.
 * An edge without a value in an interval was empty, and so at free flow.
 */
public final class EdgeData implements Xml.Handler {
  private static final int DAY = 24 * 3600;
  private static final int[] SECONDS_IN = {1, 60, 3600, DAY};

  private final Network network;
  private final Findings findings;
  private final History.Builder history;
  private final Instant midnight;

  /** Found in a first pass. */
  private final BitSet measured = new BitSet();

  private boolean lastsOverADay;

  private final BitSet inInterval = new BitSet();
  private int middle;

  private EdgeData(Input input, Network network, Instant midnight, Findings findings) {
    this.network = network;
    this.midnight = midnight;
    this.findings = findings;
    history = new History.Builder(network, input);
  }

  /** A file of up to a day repeats daily. A longer one begins at the given midnight. */
  public static History read(Input input, Network network, Instant midnight, Findings findings) {
    EdgeData data = new EdgeData(input, network, midnight, findings);
    Xml.read(input, data::survey);
    if (data.measured.isEmpty()) {
      throw InputException.in(
          input,
          "has no traveltime or speed for any edge of this network; it must be SUMO's edgeData"
              + " output");
    }
    Xml.read(input, data);
    return data.history.build(findings);
  }

  /** Reads SUMO's times: seconds, or [days:]hours:minutes:seconds. */
  public static double seconds(String text) {
    String[] parts = text.split(":", -1);
    double seconds =
        IntStream.range(0, Math.min(parts.length, SECONDS_IN.length))
            .mapToDouble(i -> Double.parseDouble(parts[parts.length - 1 - i]) * SECONDS_IN[i])
            .sum();
    if (parts.length > SECONDS_IN.length || !(seconds >= 0 && seconds < 1e9)) {
      throw new IllegalArgumentException(text);
    }
    return seconds;
  }

  @Override
  public void start(String name, Xml element) {
    if (name.equals("interval")) {
      middle = middle(element);
    } else if (name.equals("edge") && hasValue(element)) {
      for (int link : network.findLinks(element.required("id"))) {
        inInterval.set(link);
        add(link, secondsOn(network.link(link), element));
      }
    }
  }

  @Override
  public void end(String name) {
    if (name.equals("interval")) {
      measured.stream()
          .filter(link -> !inInterval.get(link))
          .forEach(link -> add(link, network.link(link).freeFlowSeconds()));
      inInterval.clear();
    }
  }

  private void survey(String name, Xml element) {
    if (name.equals("interval")) {
      lastsOverADay |= middle(element) > DAY;
    } else if (name.equals("edge") && hasValue(element)) {
      List<Integer> links = network.findLinks(element.required("id"));
      links.forEach(measured::set);
      if (links.isEmpty() && !element.text("id").startsWith(":")) {
        findings.add(
            "values for edges that are not links for cars were left out",
            "edge " + element.text("id"));
      }
    }
  }

  private double secondsOn(Link link, Xml edge) {
    double seconds =
        edge.text("traveltime").isEmpty()
            ? link.metres() / Math.max(1e-6, edge.number("speed"))
            : edge.parsed("traveltime", EdgeData::seconds);
    double jam = Speeds.jamSeconds(link);
    if (seconds > jam) {
      findings.add("times of standing traffic were capped as a jam", "edge " + link.id());
    }
    return Math.min(seconds, jam);
  }

  private void add(int link, double seconds) {
    if (lastsOverADay) {
      history.add(link, midnight.plusSeconds(middle), seconds);
    } else {
      history.addDaily(link, middle, seconds);
    }
  }

  private static int middle(Xml interval) {
    return (int)
        ((interval.parsed("begin", EdgeData::seconds) + interval.parsed("end", EdgeData::seconds))
            / 2);
  }

  private static boolean hasValue(Xml edge) {
    return !edge.text("traveltime").isEmpty() || !edge.text("speed").isEmpty();
  }
}
