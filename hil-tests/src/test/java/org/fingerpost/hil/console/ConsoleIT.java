package org.fingerpost.hil.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.fingerpost.central.SharedData;
import org.fingerpost.protocol.mqtt.BeaconStatus;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ConsoleIT {
  private static final String ADVICE = "#rows button.line .cells span[title$='%s']";

  @TempDir Path folder;

  @BeforeAll
  static void needABrowser() {
    SharedData.needProgram("chromium");
  }

  @Test
  void closingARoadChangesTheTableAndLiftingItChangesItBack() throws IOException {
    try (Village village = new Village(folder);
        Browser browser = new Browser(village.central.address())) {
      pickTheFork(browser);
      browser.click(ADVICE.formatted("High Street"));
      browser.awaitText(
          "#way", "(?s)To Station.*0.8 km from this junction, by High Street, Station Road");

      browser.click(".exit:has([title^='High Street']) button");
      browser.click("#change button");
      browser.type("#token", "wrong", Keys.ENTER);
      browser.type("#token", Keys.chord(Keys.CONTROL, "a"), village.central.token(), Keys.ENTER);
      browser.awaitText("#changes", "(?s)Closure: High Street eastbound.*entered by http");
      browser.click("[data-tab=junction]");
      browser.awaitText("#way", "by Long Lane, Station Road");
      assertThat(browser.run("return document.querySelector('#rows .chosen .cells span').title"))
          .isEqualTo("08:00: Long Lane");

      browser.click("[data-tab=incidents]");
      browser.click("button.lift");
      browser.awaitText("#changes", "lifted by http");
      browser.click("[data-tab=junction]");
      browser.awaitText("#way", "by High Street, Station Road");
      browser.click("[data-tab=cycles]");
      browser.awaitText("#cycles", "(?s)Cycle 4.*Shortest paths");
    }
  }

  @Test
  void namesStayText() throws IOException {
    try (Village village = new Village(folder);
        MqttConnection beacon =
            MqttConnection.open(
                new Broker(URI.create("tcp://127.0.0.1:" + village.brokerPort)), "west");
        Browser browser = new Browser(village.central.address())) {
      beacon.retain(
          Topics.status("west"),
          new BeaconStatus(true, Village.MARKUP, 1L, 10.0, 0.0, Map.of()).toJson());
      pickTheFork(browser);
      browser.awaitText("#junction-head h2", Pattern.quote(Village.MARKUP));
      browser.awaitText("#rows", Pattern.quote(Village.MARKUP));
      browser.click("[data-tab=beacons]");
      browser.type("#beacon-filter", "fresh");
      browser.awaitText("#beacon-list", "^west\\s+fresh .*" + Pattern.quote(Village.MARKUP) + "$");

      assertThat(browser.run("return document.images.length")).isEqualTo(0L);
    }
  }

  private static void pickTheFork(Browser browser) {
    browser.awaitText("#when", "Now, 08:00");
    browser.type("#find", "2", Keys.ENTER);
    browser.awaitText("#junction-head", "(?s)Junction 2 · cycle 1 · \\d+ bytes on the air");
  }
}
