package org.fingerpost.central.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.AtlasFile;

/** Writes an atlas: what a unit reads, and the edition that a later map follows. */
public final class AtlasWriter {
  private AtlasWriter() {}

  public static void write(Path file, Layout layout, Map<String, byte[]> forUnits, SigningKey key) {
    Map<String, byte[]> sections = new HashMap<>(forUnits);
    sections.put(Atlas.EDITION, EditionFile.pack(layout.edition()));
    AtlasFile.write(
        file, layout.directory().id(), layout.edition().id(), sections, key, key.endorsement());
  }
}
