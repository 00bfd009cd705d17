package org.fingerpost.hil.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.Networks;
import org.fingerpost.central.formats.EditionFile;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.io.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A central that goes on from a village with a lane to a mill, and its nodes in another order. */
class RetiredNumbersTest {
  private final HttpClient client = HttpClient.newHttpClient();
  @TempDir Path folder;
  private String address;

  private Layout before;
  private Path state;

  @BeforeEach
  void keepAnEarlierEdition() {
    RoadGraph roads = new RoadGraph(Networks.of("9-2 9", "5-3 9", "3-2 9", "2-1 9"));
    before =
        Layout.withColumns(
            roads, List.of(Target.junction("Mill", 0), Target.junction("Station", 2)));
    state = AtomicFile.createFolder(folder.resolve("state"));
    EditionFile.write(state.resolve("edition"), before.edition());
  }

  @Test
  void thePageOffersNothingThatIsRetired() throws IOException {
    try (Village village = new Village(folder);
        Browser browser = new Browser(village.central.address())) {
      browser.type("#find", "2");
      browser.click("#found button");
      browser.awaitText("#junction-head", "1 of 2");
      browser.click("#rows button");

      browser.awaitText("#way", "To .*");
      assertThat(browser.run("return document.querySelectorAll('#junction-head option').length"))
          .isEqualTo(3L);
      assertThat(browser.run("return document.querySelectorAll('#rows button').length"))
          .isEqualTo(2L);
    }
  }

  @Test
  void theRoutesSpeakOfNodesAndLinksAndRefuseWhatIsRetired() throws Exception {

    try (Village village = new Village(folder)) {
      address = village.central.address();
      while (get("/v1/junction?node=2").has("error")) {
        Thread.sleep(10);
      }
      JsonNode network = get("/v1/network");
      JsonNode route = get("/v1/route?node=2&approach=2&destination=1");

      assertThat(network.at("/destinations/0")).hasToString("{\"name\":\"\",\"node\":null}");
      assertThat(network.at("/nodes/ids/" + network.at("/destinations/1/node")).asText())
          .isEqualTo("5");
      assertThat(route.get("outcome").asText()).isEqualToIgnoringCase("arrived");
      assertThat(route.get("links"))
          .map(link -> network.at("/links/ids/" + link).asText())
          .containsExactly("12:2:3", "14:3:5");
      assertThat(get("/v1/flow?destination=1").at("/approaches/" + route.at("/links/1")).asInt())
          .isGreaterThan(3);
      assertThat(get("/v1/junction?node=2").findValuesAsText("retired"))
          .containsExactly("true", "false", "false", "false");
      assertThat(get("/v1/route?node=2&approach=0&destination=1").toString())
          .contains("approach 0 is retired");
      assertThat(get("/v1/flow?destination=0").toString()).contains("destination 0 is retired");
    }
    EditionId second = new EditionId(before.directory().id(), 2);
    assertThat(EditionFile.read(state.resolve("edition")).id()).isEqualTo(second);
    byte[] page = Bundle.read(state.resolve("directory"), DirectoryFile.FORMAT).datagrams().get(1);
    assertThat(((DirectoryPage) new DatagramReader((body, mark) -> true).read(page)).edition())
        .isEqualTo(second);
  }

  private JsonNode get(String path) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(URI.create(address + path)).build();
    return new ObjectMapper()
        .readTree(client.send(request, HttpResponse.BodyHandlers.ofString()).body());
  }
}
