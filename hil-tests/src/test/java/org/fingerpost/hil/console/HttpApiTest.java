package org.fingerpost.hil.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.central.Await;
import org.fingerpost.central.incidents.Incident;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HttpApiTest {
  private static final String CLOSURE =
      "{\"type\":\"closure\",\"id\":\"%s\",\"from_node_id\":\"2\",\"to_node_id\":\"3\",\"duration_seconds\":600}";
  private static final ObjectMapper YAML = new YAMLMapper();

  private Village village;
  private JsonNode description;

  private record Answer(int status, String body) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(body);
    }
  }

  @BeforeAll
  void start(@TempDir Path folder) throws IOException, InterruptedException {
    village = new Village(folder);
    description = YAML.readTree(get("/v1/openapi.yaml").body());
    while (get("/health").status() != 200) {
      Thread.sleep(10);
    }
  }

  @AfterAll
  void stop() {
    village.close();
  }

  @Test
  void theDescriptionHasExactlyTheRealRoutes() {
    List<String> described = new ArrayList<>();
    description
        .get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method ->
                            described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));

    assertThat(
            village.central.routes().stream()
                .filter(route -> !route.path().matches("/|/console/.*"))
                .map(route -> route.method() + " " + route.path()))
        .containsExactlyInAnyOrderElementsOf(described);
  }

  @Test
  void everyAnswerHasExactlyTheDescribedKeys() throws IOException {
    int keys =
        check(
            post("works", "Authorization: Bearer " + village.central.token()).json(),
            schema(description.at("/paths/~1v1~1reports/post")),
            "reports");
    for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
      JsonNode schema = schema(path.getValue().path("get"));
      if (!schema.isMissingNode()) {
        keys += check(get(path.getKey() + "?node=2").json(), schema, path.getKey());
      }
    }
    assertThat(keys).isGreaterThan(100);
  }

  @Test
  void aChangeNeedsTheTokenAndTheConsolesOwnPage() throws IOException {
    String token = "Authorization: Bearer " + village.central.token();

    assertThat(post("none").status()).isEqualTo(401);
    assertThat(post("wrong", token + "x").status()).isEqualTo(401);
    assertThat(post("foreign", token, "Origin: http://elsewhere.example").status()).isEqualTo(403);
    assertThat(post("framed", token, "Origin: null").status()).isEqualTo(403);
    assertThat(post("works", token, "Origin: http://127.0.0.1").status()).isEqualTo(200);
    assertThat(village.central.live().incidents()).map(Incident::id).containsExactly("works");
  }

  @Test
  void readingNeedsTheTokenUnderANameThatAnotherSiteCouldOwn() throws IOException {
    String request = "GET /v1/status HTTP/1.1\r\nHost: elsewhere.example\r\n";

    assertThat(send(request + "\r\n").status()).isEqualTo(401);
    assertThat(
            send(request + "Authorization: Bearer " + village.central.token() + "\r\n\r\n")
                .status())
        .isEqualTo(200);
  }

  @Test
  void aQueryThatNamesNothingIsRefusedWithItsReason() throws IOException {
    assertThat(get("/v1/junction?node=9"))
        .isEqualTo(new Answer(400, "{\"error\":\"node \\\"9\\\" is not in the network\"}\n"));
    assertThat(get("/v1/flow?destination=2").body()).contains("is not from 0 to 1");
    assertThat(get("/v1/junction?node=%zz").status()).isEqualTo(400);
    assertThat(get("/console/../../token").status()).isEqualTo(404);
  }

  /** A delay starts no cycle, and the clock stands still, so only a mend can bring the change. */
  @Test
  void aMendShowsInTheStatusAndTheRoutes(@TempDir Path folder) throws Exception {
    try (Village delayed = new Village(folder)) {
      Await.until("a cycle", () -> get(delayed, "/health").status() == 200);
      List<JsonNode> before = List.of(linksTo(0, delayed), linksTo(1, delayed));
      String report = "type,link_id,delay_seconds,duration_seconds\nincident,12,600,3600";
      String head =
          "POST /v1/reports HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: %d\r\n"
              + "Authorization: Bearer %s\r\n\r\n";

      Answer receipt =
          send(delayed, head.formatted(report.length(), delayed.central.token()) + report);

      assertThat(receipt.status()).as(receipt.body()).isEqualTo(200);
      Await.until("the mend", () -> get(delayed, "/v1/status").json().get("cycle").asInt() == 2);
      assertThat(get(delayed, "/v1/status").json().get("cycles")).hasSize(1);
      assertThat(get(delayed, "/v1/junction?node=2").json().get("cycle").asInt()).isEqualTo(2);
      assertThat(List.of(linksTo(0, delayed), linksTo(1, delayed))).isNotEqualTo(before);
    }
  }

  private static JsonNode linksTo(int destination, Village in) throws IOException {
    return get(in, "/v1/route?node=2&destination=" + destination).json().get("links");
  }

  private JsonNode schema(JsonNode operation) {
    return resolved(operation.at("/responses/200")).at("/content/application~1json/schema");
  }

  private JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? description.at(node.get("$ref").asText().substring(1)) : node;
  }

  /** Returns how many keys it has seen. */
  private int check(JsonNode value, JsonNode reference, String where) {
    JsonNode schema = resolved(reference);
    String type = schema.get("type").asText().replace("integer", "number");
    if (value.isNull() && schema.path("nullable").asBoolean()) {
      return 0;
    }
    assertThat(value.getNodeType().name()).as(where).isEqualToIgnoringCase(type);
    int keys = 0;
    if (value.isArray()) {
      for (JsonNode item : value) {
        keys += check(item, schema.get("items"), where);
      }
    } else if (schema.has("properties")) {
      assertThat(value.properties().stream().map(Map.Entry::getKey))
          .as(where)
          .containsExactlyInAnyOrderElementsOf(
              schema.get("properties").properties().stream().map(Map.Entry::getKey).toList());
      for (Map.Entry<String, JsonNode> field : value.properties()) {
        keys +=
            1
                + check(
                    field.getValue(),
                    schema.get("properties").get(field.getKey()),
                    where + "." + field.getKey());
      }
    }
    return keys;
  }

  private Answer get(String target) throws IOException {
    return get(village, target);
  }

  private static Answer get(Village of, String target) throws IOException {
    return send(of, "GET " + target + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n");
  }

  private Answer post(String id, String... headers) throws IOException {
    String body = CLOSURE.formatted(id);
    return send(
        "POST /v1/reports HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: "
            + body.length()
            + "\r\n"
            + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining())
            + "\r\n"
            + body);
  }

  private Answer send(String request) throws IOException {
    return send(village, request);
  }

  /** The JDK's client would not send a Host header of our choosing. */
  private static Answer send(Village to, String request) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", URI.create(to.central.address()).getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      InputStream in = socket.getInputStream();
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n") < 0) {
        head.append((char) in.readNBytes(1)[0]);
      }
      int length =
          Integer.parseInt(head.toString().replaceFirst("(?s).*content-length: (\\d+).*", "$1"));
      return new Answer(
          Integer.parseInt(head.substring(9, 12)), new String(in.readNBytes(length), UTF_8));
    }
  }
}
