package org.fingerpost.central.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.formats.EditionFile;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.io.InputException;

/**
 * The line of editions in a central's state folder. One start with the wrong map must not end a
 * line that units depend on, so another city's edition is set aside, and taken up again when its
 * map is back.
 */
public record KeptEditions(Path folder) {
  private static final String EDITION = "edition";

  /** Continues the line that fits the map, or begins one. It writes nothing. */
  public Layout layOut(RoadGraph roads, CityReader reader) {
    Findings findings = reader.findings();
    for (Path file : files()) {
      Numbering numbers = new Numbering(roads, read(file));
      Optional<String> foreign = numbers.whyForeign();
      if (foreign.isEmpty()) {
        // Deleting the directory is how an operator asks for new destinations.
        return Files.exists(directory())
            ? reader.layoutAfter(numbers)
            : reader.layoutAfresh(numbers);
      }
      if (file.equals(current())) {
        findings.add(
            "%s is another network's (%s); it is not used, and is kept as %s"
                .formatted(file, foreign.get(), aside(numbers.previous()).getFileName()));
      }
    }
    return Files.exists(directory()) ? afterDirectory(roads, reader) : reader.layout(roads);
  }

  /** Only the holder of the folder may call it. */
  public void keep(Edition edition) {
    if (Files.exists(current())) {
      Edition last = read(current());
      if (last.equals(edition)) {
        return;
      }
      if (last.id().line() != edition.id().line()) {
        EditionFile.write(aside(last), last);
      }
    }
    EditionFile.write(current(), edition);
    try {
      Files.deleteIfExists(aside(edition));
    } catch (IOException e) {
      throw InputException.of(aside(edition), e);
    }
  }

  private Layout afterDirectory(RoadGraph roads, CityReader reader) {
    Directory stored;
    try {
      // The file is the central's own, and its key may have been replaced since.
      stored = DirectoryFile.read(directory(), new DatagramReader((message, signature) -> true));
    } catch (InputException e) {
      reader.findings().add(e.getMessage() + "; the destinations were chosen afresh");
      return reader.layout(roads);
    }
    // A directory does not say all that a file of destinations does, so its id is the better test.
    Layout fresh = reader.layout(roads);
    if (fresh.directory().id() == stored.id()) {
      return fresh;
    }
    Optional<Edition> before = new DirectoryImport(roads).before(stored);
    if (before.isEmpty()) {
      reader
          .findings()
          .add(directory() + " does not fit this network; the destinations were chosen afresh");
      return fresh;
    }
    return reader.layoutAfter(new Numbering(roads, before.get()));
  }

  private static Edition read(Path file) {
    try {
      return EditionFile.read(file);
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + "; restore it from a backup, or delete it to begin a new line of editions");
    }
  }

  /** The current one first. */
  private List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.getFileName().toString().matches(EDITION + "(-[0-9a-f]{16})?"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private Path current() {
    return folder.resolve(EDITION);
  }

  private Path aside(Edition edition) {
    return folder.resolve(EDITION + "-" + edition.id().lineName());
  }

  private Path directory() {
    return folder.resolve("directory");
  }
}
