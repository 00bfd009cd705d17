package org.fingerpost.central.formats;

import java.nio.file.Path;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.AtlasFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.Section;

/**
 * The edition that {@code --previous} names: an atlas's, a table file's, or one in its own file.
 */
public record PreviousEdition(Path file, Edition edition) {
  public static PreviousEdition in(Path file) {
    String beginning = Input.of(file).beginning();
    if (beginning.startsWith("fingerpost edition ")) {
      return new PreviousEdition(file, EditionFile.read(file));
    }
    if (beginning.startsWith("fingerpost tables ")) {
      return new PreviousEdition(file, TableFile.editionIn(file));
    }
    if (!beginning.startsWith("fingerpost atlas ")) {
      throw InputException.in(
          file,
          "holds no edition; name a table file, an atlas, or the file \"edition\" in a central's"
              + " state folder");
    }
    try (AtlasFile atlas = AtlasFile.openTrusted(file)) {
      Section section = atlas.section(Atlas.EDITION);
      return new PreviousEdition(
          file, EditionFile.unpack(section.read(0, section.length()).array(), file));
    }
  }

  /** Refuses another network's. */
  public Numbering numbersOf(RoadGraph roads) {
    Numbering numbers = new Numbering(roads, edition);
    numbers
        .whyForeign()
        .ifPresent(
            cause -> {
              throw InputException.in(
                  file,
                  "this is another network's edition: "
                      + cause
                      + "; leave out --previous to begin a new line");
            });
    return numbers;
  }
}
