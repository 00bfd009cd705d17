package org.fingerpost.central.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.jr.ob.JSON;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer to a request. */
public record Reply(HttpResponseStatus status, String type, byte[] body) {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .build();

  /** The components of records are written in snake case. */
  public static Reply json(HttpResponseStatus status, Object value) {
    try {
      return new Reply(
          status, "application/json", (JSON.writeValueAsString(value) + "\n").getBytes(UTF_8));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static Reply json(Object value) {
    return json(HttpResponseStatus.OK, value);
  }

  public static Reply error(HttpResponseStatus status, @Nullable String reason) {
    return json(status, Map.of("error", String.valueOf(reason)));
  }
}
