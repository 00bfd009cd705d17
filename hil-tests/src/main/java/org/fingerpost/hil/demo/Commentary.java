package org.fingerpost.hil.demo;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import org.fingerpost.hil.sim.Simulation;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Announcer;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.protocol.frame.Cycle;
import org.jspecify.annotations.Nullable;

/** Tells how a simulation is going, and what one vehicle's unit says. */
public final class Commentary implements Simulation.Watcher {
  private final Announcer announcer = new Announcer();
  private final DateTimeFormatter clock;
  private final Consumer<String> lines;
  private Guidance.@Nullable Source source;
  private boolean hasHeardBeacon;

  public Commentary(ZoneId zone, Consumer<String> lines) {
    this.clock = DateTimeFormatter.ofPattern("HH:mm:ss").withZone(zone);
    this.lines = lines;
  }

  @Override
  public void cycle(Instant time, Cycle cycle, double computeSeconds, int driving, int finished) {
    lines.accept(
        String.format(
            Locale.ROOT,
            "%s  cycle %d, computed in %.2f s: %d driving, %d finished",
            clock.format(time),
            cycle.number(),
            computeSeconds,
            driving,
            finished));
  }

  @Override
  public void advice(Instant time, Guidance guidance) {
    Guidance.Source now = guidance.source().orElse(source);
    if (source == null && guidance.advice() instanceof Advice.Directions directions) {
      say(time, "To " + directions.destination().name() + estimate(guidance));
    } else if (now != source && now == Guidance.Source.LIVE && !hasHeardBeacon) {
      say(time, "Live advice from a beacon" + estimate(guidance));
    }
    hasHeardBeacon |= now == Guidance.Source.LIVE;
    source = now;
    if (announcer.announce(guidance).isPresent()) {
      say(
          time,
          guidance.text()
              + (now == Guidance.Source.STANDING && guidance.source().isPresent()
                  ? " (standing advice)"
                  : ""));
    }
  }

  private String estimate(Guidance guidance) {
    return guidance
        .arrival()
        .map(
            at ->
                String.format(
                    Locale.ROOT,
                    ": %.1f km, arriving at %s",
                    guidance.metres().orElseThrow() / 1000,
                    clock.format(at)))
        .orElse("");
  }

  private void say(Instant time, String text) {
    lines.accept(clock.format(time) + "      > " + text);
  }
}
