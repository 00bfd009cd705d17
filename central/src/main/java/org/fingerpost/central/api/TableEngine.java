package org.fingerpost.central.api;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.SettingText;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.History;
import org.fingerpost.central.forecast.Measurement;
import org.fingerpost.central.formats.reports.Batch;
import org.fingerpost.central.keys.KeyFolder;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Shares;
import org.fingerpost.central.state.StateStore;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.signing.Verifier;

/**
 * Computes one city's tables, cycle after cycle. Used by one thread at a time. It is several times
 * faster if Java is started with {@code --add-modules=jdk.incubator.vector}.
 */
@Stable
public final class TableEngine {
  private final City city;
  private final List<String> warnings;
  private SigningKey key = SigningKey.generate();

  private final StateStore state = new StateStore();

  private TableEngine(City city, Findings findings) {
    this.city = city;
    warnings = findings.all().stream().map(Object::toString).toList();
  }

  /**
   * Reads a network, and cuts it into subnetworks.
   *
   * @param network a path, {@code town} or {@code grid:WxH}
   * @param start the day that clock times in the files belong to, and when the built-in rush hour
   *     begins
   * @param options those of {@code fingerpost tables} that concern the network, its travel times
   *     and the tables
   * @throws InputException if an option or a file is wrong
   */
  public static TableEngine open(String network, Instant start, String... options) {
    return open(network, start, SettingText.parse(options));
  }

  /** The same, with typed settings in place of the options. */
  public static TableEngine open(String network, Instant start, Settings settings) {
    CityReader reader = new CityReader(settings, Progress.UNSEEN, new Findings());
    return new TableEngine(reader.read(network, start), reader.findings());
  }

  /**
   * Takes the signing key that {@code fingerpost keys} wrote. Until then it signs with a key that
   * is thrown away.
   */
  public void signWith(Path signingKey) {
    key = KeyFolder.read(signingKey);
  }

  /** Accepts what this engine signs. */
  public Verifier verifier() {
    return Verifier.of(key.publicKey());
  }

  /** What was skipped or mended while reading. */
  public List<String> warnings() {
    return warnings;
  }

  public Directory directory() {
    return city.layout().directory();
  }

  public Tables compute(Instant start) {
    return compute(start, Map.of());
  }

  /**
   * Takes the travel times just measured on some links, by link id. They fade into the usual ones.
   * The time of a whole road is shared among its links, and zero is no reading.
   *
   * @throws InputException if a link is unknown, or a time is negative
   */
  public Tables compute(Instant start, Map<String, Double> measuredSeconds) {
    Instant whole = start.truncatedTo(ChronoUnit.SECONDS);
    List<Measurement> measurements = new ArrayList<>();
    measuredSeconds.forEach(
        (id, seconds) -> {
          Ranges.check("the travel time of link " + PlainText.quoted(id), seconds, 0, 86_400);
          Shares.of(city.network(), id, InputException::new)
              .forEach(
                  (link, share) -> {
                    if (!History.isNoReading(city.network().link(link), seconds)) {
                      measurements.add(new Measurement(link, share * seconds, whole, whole, false));
                    }
                  });
        });
    // Each call stands alone, and shares only the count of cycles with the last.
    LiveTraffic live = new LiveTraffic(city.network(), state, Damping.USUAL, () -> whole);
    live.take(Batch.of(measurements, List.of()));
    List<Renewal.Renewed> out = new ArrayList<>();
    new Renewal(city, key, live, whole, UnaryOperator.identity(), out::add).renewIfDue();
    return new Tables(
        city.maker(), out.get(0).forecast(), out.get(0).broadcast(), key.endorsement());
  }
}
