package org.fingerpost.central.formats;

import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.History;
import org.fingerpost.central.forecast.Predicted;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A times file that an outside predictor keeps replacing. Used by one thread. */
public final class PredictionFile {
  private static final Logger LOG = LoggerFactory.getLogger(PredictionFile.class);

  private final Path file;
  private final Network network;
  private final Conventions conventions;
  private @Nullable History prediction;
  private List<Object> seen = List.of();

  public PredictionFile(Path file, Network network, Conventions conventions) {
    this.file = file;
    this.network = network;
    this.conventions = conventions;
  }

  /** Lays the last good prediction over a forecast, after reading the file if it has changed. */
  public Forecast over(Forecast forecast) {
    List<Object> now = List.of(file.toFile().lastModified(), file.toFile().length());
    if (!now.equals(seen)) {
      seen = now;
      try {
        prediction = TimesFile.read(Input.of(file), network, conventions, new Findings());
      } catch (InputException e) {
        LOG.warn("The prediction was not taken: {}", e.getMessage());
      }
    }
    return prediction == null ? forecast : new Predicted(prediction, forecast);
  }
}
