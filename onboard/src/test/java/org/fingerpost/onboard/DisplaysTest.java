package org.fingerpost.onboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fingerpost.onboard.display.Page;
import org.fingerpost.onboard.display.Speech;
import org.fingerpost.onboard.display.Update;
import org.fingerpost.onboard.example.OwnDisplay;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.signing.KeyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisplaysTest {
  private final Streets streets =
      new Streets()
          .junction(0, 0, -500)
          .junction(1, 0, 0)
          .junction(2, -300, 0)
          .junction(3, 300, 0)
          .road(0, 1, "Bergweg")
          .road(1, 2, "-x; \"Weg\" $(id)")
          .road(1, 3, "Ostweg");
  private final Navigator unit = streets.unitBoundFor(2);
  private final Fix fix = Streets.fix(0, 0, -150, 10, 0.0);

  @TempDir Path folder;

  private Update update() {
    unit.hear(streets.frame(1, 0));
    return new Update(fix.time(), unit.advise(fix), true);
  }

  @Test
  void theExampleInTheManualWorks() throws IOException {
    KeyFiles.write(folder.resolve("root.pub"), streets.keys.pair().getPublic());
    DirectoryFile.write(
        folder.resolve("directory"), streets.keys.writer().write(streets.directory(1, 3)));
    OwnDisplay display =
        new OwnDisplay(folder.resolve("root.pub"), folder.resolve("directory"), "schloss");
    display.onDatagram(streets.frame(1, 1));

    assertThat(display.onFix(fix)).isEqualTo("TURN_RIGHT | 150 m | Ostweg");
    String source =
        Files.readString(Path.of("src/test/java/org/fingerpost/onboard/example/OwnDisplay.java"));
    assertThat(Path.of("../docs/unit.md"))
        .content()
        .contains(source.substring(source.indexOf("public final class")));
  }

  @Test
  void aJsonLineHasAllThatADisplayNeeds() {
    assertThat(update().toJson())
        .isEqualTo(
            """
            {"time":"2027-03-01T08:00:00Z","kind":"directions",\
            "text":"In 150 m turn left onto -x; \\"Weg\\" $(id)","announce":true,"destination":"Schloss",\
            "metres_to_destination":450,\
            "instruction":{"manoeuvre":"turn_left","metres":150,"street":"-x; \\"Weg\\" $(id)"},\
            "cycle":1,"table_start":"2027-03-01T08:00:00Z","table_expiry":"2027-03-01T08:15:00Z"}\
            """);
  }

  @Test
  void speechGetsAStreetsNameAsTextOnly() throws Exception {
    Path pipe = folder.resolve("said");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Speech.start("tee " + pipe).show(update());

    try (BufferedReader said = new BufferedReader(new FileReader(pipe.toFile(), UTF_8))) {
      assertThat(said.readLine()).isEqualTo("In 150 metres turn left onto -x; \"Weg\" $(id)");
    }
  }

  @Test
  void anotherSiteCanNeitherReadThePageNorChangeTheDestination() throws IOException {
    List<Destination> chosen = new CopyOnWriteArrayList<>();
    try (Page page =
        new Page(
            new InetSocketAddress("127.0.0.1", 0), new Destinations(unit, null), chosen::add)) {
      page.show(update());
      String post =
          "POST /v1/destination HTTP/1.0\r\n"
              + "Host: localhost:1\r\n"
              + "Origin: http://%s\r\n"
              + "Content-Length: 1\r\n\r\n"
              + "1";

      assertThat(ask(page, "GET /v1/advice HTTP/1.0\r\nHost: 127.0.0.1\r\n\r\n"))
          .contains("turn_left");
      assertThat(ask(page, "GET /v1/advice HTTP/1.0\r\nHost: rebound.example\r\n\r\n"))
          .startsWith("HTTP/1.1 403");
      assertThat(ask(page, post.formatted("other.example"))).startsWith("HTTP/1.1 403");
      assertThat(ask(page, post.formatted("localhost:1")))
          .endsWith("{\"destination\":\"Schloss\"}");
      assertThat(chosen).hasSize(1);
    }
  }

  private static String ask(Page page, String request) throws IOException {
    try (Socket socket = new Socket(page.address().getAddress(), page.address().getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
