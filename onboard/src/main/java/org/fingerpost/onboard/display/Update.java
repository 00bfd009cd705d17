package org.fingerpost.onboard.display;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.fingerpost.onboard.Advice;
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
public record Update(@Nullable Instant time, Advice advice, boolean isNews) {
  /** On one line. */
  public String toJson() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("time", time == null ? null : time.toString());
    fields.put("kind", kind());
    fields.put("text", advice.text());
    fields.put("announce", isNews);
    if (advice instanceof Advice.Arrived arrived) {
      fields.put("destination", arrived.destination().name());
    } else if (advice instanceof Advice.Directions directions) {
      fields.put("destination", directions.destination().name());
      Double metres = directions.metresToDestination();
      fields.put("metres_to_destination", metres == null ? null : Math.round(metres));
      fields.put("instruction", directions.instruction().map(Update::fields).orElse(null));
      Cycle cycle = directions.cycle();
      if (cycle != null) {
        fields.put("cycle", cycle.number());
        fields.put("table_start", cycle.start().toString());
        fields.put("table_expiry", cycle.expiry().toString());
      }
    }
    return Json.text(fields);
  }

  private String kind() {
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
