package org.fingerpost.central.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.central.addresses.Survey;
import org.fingerpost.central.formats.geo.Units;
import org.fingerpost.central.formats.gmns.GmnsReader;
import org.fingerpost.central.formats.osm.OsmReader;
import org.fingerpost.central.formats.osm.OsmSurvey;
import org.fingerpost.central.formats.sumo.SumoReader;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;
import org.fingerpost.central.formats.tntp.NodeFile;
import org.fingerpost.central.formats.tntp.TntpReader;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/**
 * Reads a network of any format, which it recognises by content.
 *
 * @param coordinates a TNTP network's node file; "none"; or empty to look for one beside it
 */
public record NetworkReader(
    Conventions conventions, OsmReader osm, Units units, String coordinates) {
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
    Path path = Path.of(name);
    return Files.isDirectory(path)
        ? GmnsReader.read(path, units, conventions, findings)
        : readFile(path, findings);
  }

  /** Reads a network again for its houses and places, which only OpenStreetMap has. */
  public static Survey survey(String name, Findings findings) {
    if (name.equals("town")) {
      return OsmSurvey.ofTown(findings);
    }
    if (name.startsWith("grid:") || Files.isDirectory(Path.of(name))) {
      return Survey.EMPTY;
    }
    if (!Files.isRegularFile(Path.of(name))) {
      throw InputException.in(name, "a map is read again for its addresses, so it must be a file");
    }
    Input input = Input.of(Path.of(name));
    String beginning = input.beginning();
    if (isPbf(beginning)) {
      return OsmSurvey.ofPbf(input, findings);
    }
    return !TntpReader.recognises(beginning) && Xml.rootOf(input).orElse("").equals("osm")
        ? OsmSurvey.ofXml(input, findings)
        : Survey.EMPTY;
  }

  private static boolean isPbf(String beginning) {
    return beginning.substring(0, Math.min(beginning.length(), 20)).contains("OSMHeader");
  }

  private Network readFile(Path path, Findings findings) {
    Input input = Input.of(path);
    String beginning = input.beginning();
    if (isPbf(beginning)) {
      return osm.readPbf(input, findings);
    }
    if (TntpReader.recognises(beginning)) {
      return new TntpReader(input, units, positions(path, findings), findings).read(conventions);
    }
    return switch (Xml.rootOf(input).orElse("")) {
      case "osm" -> osm.readXml(input, findings);
      case "net" -> new SumoReader(input, units.crs(), findings).read();
      default ->
          throw InputException.in(
              input,
              beginning.isEmpty()
                  ? "the file is empty"
                  : "unknown format; a network is OpenStreetMap (PBF or XML), TNTP, SUMO .net.xml,"
                      + " a GMNS folder, town or grid:WxH");
    };
  }

  private Map<String, Position> positions(Path network, Findings findings) {
    Optional<Path> file =
        coordinates.isEmpty()
            ? NodeFile.beside(network)
            : Optional.of(Path.of(coordinates)).filter(path -> !coordinates.equals("none"));
    return file.map(path -> NodeFile.read(Input.of(path), units.crs(), conventions, findings))
        .orElse(Map.of());
  }
}
