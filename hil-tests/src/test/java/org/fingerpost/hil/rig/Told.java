package org.fingerpost.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.util.function.Predicate;

/** One JSON line of a unit. */
record Told(JsonNode line) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static Told of(String line) {
    try {
      return new Told(JSON.readTree(line));
    } catch (JsonProcessingException e) {
      throw new AssertionError(line, e);
    }
  }

  /** The next line that passes the test. */
  static Told await(Job unit, Predicate<Told> test) throws InterruptedException {
    Instant limit = Instant.now().plusSeconds(120);
    while (true) {
      Told told = of(unit.output().await("^\\{.*").group());
      if (test.test(told)) {
        return told;
      }
      assertThat(Instant.now()).as("still waiting after %s", told).isBefore(limit);
    }
  }

  boolean is(String kind) {
    return line.get("kind").asText().equals(kind);
  }

  boolean isGuidance() {
    return line.has("cycle");
  }

  boolean isFromTableAfter(Instant moment) {
    return isGuidance() && instant("table_start").isAfter(moment);
  }

  String text() {
    return line.get("text").asText();
  }

  Instant instant(String key) {
    return Instant.parse(line.get(key).asText());
  }
}
