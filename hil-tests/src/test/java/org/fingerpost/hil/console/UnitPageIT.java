package org.fingerpost.hil.console;

import java.nio.file.Path;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.network.Network;
import org.fingerpost.hil.Gps;
import org.fingerpost.hil.Running;
import org.fingerpost.protocol.geo.Polyline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The driver's page, in a browser, against a unit with an atlas. */
class UnitPageIT {
  @TempDir Path folder;

  @Test
  void aDriverFindsAnAddressAndSeesThatTheAdviceIsStanding() throws Exception {
    SharedData.needProgram("chromium");
    Cli.run("keys", "--out", folder.resolve("keys"), "--json").json();
    Cli.run(
            "atlas",
            "town",
            "--key",
            folder.resolve("keys/signing.key"),
            "--out",
            folder.resolve("town.atlas"),
            "--json")
        .json();
    Network town = Networks.read("town");
    Polyline road = town.shape(town.findLinks("1002:1:2").get(0));
    Polyline field =
        new Polyline(road.points().stream().map(point -> point.moved(0, -150)).toList());

    try (Running unit =
            new Running(
                folder,
                "onboard",
                "--key",
                "keys/root.pub",
                "--atlas",
                "town.atlas",
                "--nmea",
                "-",
                "--listen",
                "0",
                "--page",
                "0");
        Browser browser = new Browser(unit.find("The page is at (\\S+)"))) {
      try (Gps gps = new Gps(unit, road, 100)) {
        browser.click("#change");
        browser.type("#query", "xyzzy");
        browser.awaitText("#problem", "Nothing matches");
        browser.type("#query", Keys.chord(Keys.CONTROL, "a"), "genral hosp");
        browser.awaitText("#suggestions", "^General Hospital");
        browser.click("#suggestions button");

        browser.awaitText("#source", "(?i)standing advice");
        browser.awaitText("#destination", "^To General Hospital");
        browser.awaitText("#left", "^\\d\\.\\d km · arrive \\d+:\\d\\d");
        gps.close();
      }
      try (Gps gps = new Gps(unit, field, 100)) {
        browser.awaitText("#source", "(?i)compass only");
        browser.awaitText("#then", "km to the north");
        gps.close();
      }
    }
  }
}
