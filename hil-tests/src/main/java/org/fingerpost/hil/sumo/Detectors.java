package org.fingerpost.hil.sumo;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.network.Network;

/** Watches the speed on every link, and reports it as a city's detectors would. */
final class Detectors {
  /** A link on which nothing moves is slow, not closed. */
  private static final double SLOWEST_METRES_PER_SECOND =
      Double.parseDouble(System.getProperty("slowest", "0.3"));

  private static final double PRIOR = Double.parseDouble(System.getProperty("prior", "0.1"));
  private static final boolean EDIE = Boolean.getBoolean("edie");

  private final Network network;
  private final double[] speeds;
  private final double[] weights;

  Detectors(Network network) {
    this.network = network;
    speeds = new double[network.links().size()];
    weights = new double[speeds.length];
  }

  void sample(Sumo sumo) throws IOException, InterruptedException {
    Request request = new Request();
    network
        .links()
        .forEach(
            link ->
                request.get(Variable.EDGE_VEHICLES, link.id()).get(Variable.EDGE_SPEED, link.id()));
    Reply reply = sumo.ask(request);
    for (int link = 0; link < speeds.length; link++) {
      int vehicles = reply.whole();
      double speed = reply.number();
      if (EDIE) {
        speeds[link] +=
            vehicles * speed
                + PRIOR * network.link(link).metres() / network.link(link).freeFlowSeconds();
        weights[link] += vehicles + PRIOR;
      } else {
        speeds[link] += speed;
        weights[link]++;
      }
    }
  }

  /** The travel times since the last call. */
  List<LiveReport.Measurement> report(Instant from, Instant until) {
    List<LiveReport.Measurement> reports = new ArrayList<>();
    for (int link = 0; link < speeds.length; link++) {
      if (weights[link] > 0) {
        double speed = Math.max(SLOWEST_METRES_PER_SECOND, speeds[link] / weights[link]);
        reports.add(
            new LiveReport.Measurement(
                link, network.link(link).metres() / speed, from, until, false));
      }
    }
    Arrays.fill(speeds, 0);
    Arrays.fill(weights, 0);
    return reports;
  }
}
