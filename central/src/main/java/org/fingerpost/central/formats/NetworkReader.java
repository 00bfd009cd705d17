package org.fingerpost.central.formats;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.central.formats.osm.OsmReader;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;
import org.fingerpost.central.formats.tntp.TntpReader;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.io.InputException;

/**
 * Reads a network of any format, which it recognises by content.
 *
 * @param tntpSecondsPerUnit how long the unit of a TNTP file's times is
 */
public record NetworkReader(Conventions conventions, OsmReader osm, double tntpSecondsPerUnit) {
  private static final Pattern GRID = Pattern.compile("grid:([1-9]\\d{0,5})x([1-9]\\d{0,5})");

  /** Takes a path, {@code town} or {@code grid:WxH}. */
  public Network read(String name, Findings findings) {
    if (name.equals("town")) {
      return osm.town(findings);
    }
    if (name.startsWith("grid:")) {
      Matcher size = GRID.matcher(name);
      if (!size.matches()) {
        throw InputException.in(name, "write a grid's size like grid:70x70");
      }
      return Grid.of(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }
    Input input = Input.of(Path.of(name));
    String beginning = input.beginning();
    if (beginning.substring(0, Math.min(beginning.length(), 20)).contains("OSMHeader")) {
      return osm.readPbf(input, findings);
    }
    if (TntpReader.recognises(beginning)) {
      return new TntpReader(input, tntpSecondsPerUnit, Map.of(), findings).read(conventions);
    }
    if (Xml.rootOf(input).orElse("").equals("osm")) {
      return osm.readXml(input, findings);
    }
    throw InputException.in(
        input,
        beginning.isEmpty()
            ? "the file is empty"
            : "unknown format; a network is OpenStreetMap (PBF or XML), TNTP, town or grid:WxH");
  }
}
