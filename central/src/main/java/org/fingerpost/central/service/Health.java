package org.fingerpost.central.service;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fingerpost.central.console.BeaconWatch;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Status;
import org.fingerpost.central.http.Reply;
import org.fingerpost.protocol.frame.Cycle;
import org.jspecify.annotations.Nullable;

/** Tells monitoring whether fresh tables are going out. */
record Health(
    Supplier<Status> renewal,
    BooleanSupplier isConnected,
    LiveTraffic live,
    BeaconWatch beacons,
    InstantSource clock) {
  /** 200 only while all is well. */
  Reply reply() {
    Status status = renewal.get();
    Cycle cycle = status.published();
    String problem = problem(status);
    Map<String, @Nullable Object> body = new LinkedHashMap<>();
    body.put("status", problem != null ? "failing" : cycle == null ? "starting" : "ok");
    body.put("problem", problem);
    body.put("cycle", cycle == null ? null : cycle.number());
    body.put("start", cycle == null ? null : cycle.start().toString());
    body.put("expiry", cycle == null ? null : cycle.expiry().toString());
    body.put("cycle_seconds", status.seconds());
    body.put("incidents", live.incidents().size());
    return Reply.json(
        problem == null && cycle != null
            ? HttpResponseStatus.OK
            : HttpResponseStatus.SERVICE_UNAVAILABLE,
        body);
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem(renewal.get()));
  }

  void register(MeterRegistry metrics) {
    BeaconWatch.STATES.forEach(
        state ->
            Gauge.builder("fingerpost.beacons", () -> beacons.count(state))
                .tag("state", state)
                .register(metrics));
    FunctionCounter.builder("fingerpost.cycles", this, health -> renewal.get().cycles())
        .tag("result", "published")
        .register(metrics);
    FunctionCounter.builder("fingerpost.cycles", this, health -> renewal.get().failures())
        .tag("result", "failed")
        .register(metrics);
    Gauge.builder("fingerpost.cycle.duration.seconds", () -> renewal.get().seconds())
        .register(metrics);
    Gauge.builder(
            "fingerpost.cycle.number",
            () -> Optional.ofNullable(renewal.get().published()).map(Cycle::number).orElse(0L))
        .register(metrics);
    Gauge.builder(
            "fingerpost.tables.expiry.timestamp.seconds",
            () ->
                Optional.ofNullable(renewal.get().published())
                    .map(cycle -> cycle.expiry().getEpochSecond())
                    .orElse(0L))
        .register(metrics);
    Gauge.builder("fingerpost.incidents", () -> live.incidents().size()).register(metrics);
    Gauge.builder("fingerpost.broker.connected", () -> isConnected.getAsBoolean() ? 1 : 0)
        .register(metrics);
  }

  private @Nullable String problem(Status status) {
    Cycle cycle = status.published();
    if (status.problem() != null || cycle == null) {
      return status.problem();
    }
    if (cycle.isExpiredAt(clock.instant())) {
      return "the tables have expired";
    }
    return isConnected.getAsBoolean() ? null : "the broker cannot be reached";
  }
}
