package org.fingerpost.hil.sim;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.fingerpost.central.atlas.AtlasMaker;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.formats.AtlasWriter;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.onboard.InstalledAtlas;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.io.ScratchFolder;
import org.jspecify.annotations.Nullable;

/** A real atlas of a simulated city, in a file that goes when it is closed. */
final class ScratchAtlas implements AutoCloseable {
  private final ScratchFolder folder = new ScratchFolder("atlas");
  private final InstalledAtlas installed;

  ScratchAtlas(TableMaker maker, Forecast forecast, Instant start, List<Address> addresses) {
    SigningKey key = SigningKey.generate();
    Path file = folder.path().resolve("atlas");
    AtlasWriter.write(
        file,
        maker.layout(),
        new AtlasMaker(maker.layout()).sections(forecast, start, maker.zone(), addresses),
        key);
    installed = InstalledAtlas.open(SigningKey.verifier(key.publicKey()), file);
  }

  /** Null for units that neither carry one nor are compared with one. */
  static @Nullable ScratchAtlas of(
      Equipment equipment, TableMaker maker, Forecast forecast, Instant start) {
    return equipment.kind() == Equipment.Kind.PLAIN
        ? null
        : new ScratchAtlas(maker, forecast, start, equipment.addresses());
  }

  InstalledAtlas installed() {
    return installed;
  }

  @Override
  public void close() {
    installed.close();
    folder.close();
  }
}
