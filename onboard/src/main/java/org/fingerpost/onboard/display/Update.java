package org.fingerpost.onboard.display;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.Instruction;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * The advice at one moment.
 *
 * @param time by GPS; null without a fix
 * @param isNews whether it is worth saying aloud
 */
public record Update(@Nullable Instant time, Guidance guidance, boolean isNews) {
  public Update(@Nullable Instant time, Advice advice, boolean isNews) {
    this(time, Guidance.of(advice), isNews);
  }

  public Advice advice() {
    return guidance.advice();
  }

  /** On one line. */
  public String toJson() {
    Advice advice = advice();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("time", time == null ? null : time.toString());
    fields.put("kind", kind());
    fields.put("text", guidance.text());
    fields.put("announce", isNews);
    if (advice instanceof Advice.Arrived arrived) {
      fields.put("destination", arrived.destination().name());
    } else if (advice instanceof Advice.Directions directions) {
      fields.put("destination", directions.destination().name());

      guidance
          .metres()
          .ifPresent(metres -> fields.put("metres_to_destination", Math.round(metres)));
      fields.put("instruction", directions.instruction().map(Update::fields).orElse(null));
      Cycle cycle = directions.cycle();
      if (cycle != null) {
        fields.put("cycle", cycle.number());
        fields.put("table_start", cycle.start().toString());
        fields.put("table_expiry", cycle.expiry().toString());
      }
    }
    addTrip(fields);
    return Json.text(fields);
  }

  private void addTrip(Map<String, @Nullable Object> fields) {
    if (!(advice() instanceof Advice.Arrived)) {
      guidance
          .metres()
          .ifPresent(metres -> fields.put("metres_to_destination", Math.round(metres)));
      guidance
          .arrival()
          .ifPresent(
              at -> fields.put("arrival_time", at.truncatedTo(ChronoUnit.SECONDS).toString()));
    }
    guidance.side().ifPresent(side -> fields.put("side", side.name().toLowerCase(Locale.ROOT)));
    guidance
        .source()
        .ifPresent(source -> fields.put("source", source.name().toLowerCase(Locale.ROOT)));
    guidance.compass().ifPresent(compass -> fields.put("compass", fields(compass)));
    fields.put("timed_ban_ahead", guidance.meetsTimedBan() ? true : null);
    fields.put("atlas_old", guidance.isAtlasOld() ? true : null);
  }

  private static Map<String, @Nullable Object> fields(Guidance.Compass compass) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    Double degreesRight = compass.degreesRight();
    fields.put("bearing", Math.round(compass.bearing()) % 360);
    fields.put("degrees_right", degreesRight == null ? null : Math.round(degreesRight));
    fields.put("metres", Math.round(compass.metres()));
    fields.put("text", compass.text());
    return fields;
  }

  private String kind() {
    Advice advice = advice();
    if (advice instanceof Advice.None reason) {
      return reason.name().toLowerCase(Locale.ROOT);
    }
    return advice instanceof Advice.Arrived ? "arrived" : "directions";
  }

  private static Map<String, @Nullable Object> fields(Instruction next) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("manoeuvre", next.manoeuvre().name().toLowerCase(Locale.ROOT));
    fields.put("metres", Math.round(next.metres()));
    fields.put("street", next.street());
    fields.put("roundabout_exit", next.roundaboutExit() == 0 ? null : next.roundaboutExit());
    fields.put("then", next.then() == null ? null : fields(next.then()));
    return fields;
  }
}
