package org.fingerpost.central.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.StoredFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a central keeps through a restart, and the files that it makes for itself if it is given
 * none. Only one central at a time can hold the folder.
 */
public final class StateFolder implements AutoCloseable {
  private static final StoredFormat FORMAT = new StoredFormat("state", 1);
  private static final int SHORTEST_TOKEN = 16;

  /** The last cycle's number, and every remembered version of each incident. */
  public record State(long cycle, List<LiveReport.Incident> incidents) {}

  /** Links are kept by their ids, which outlive a change of the network file. */
  private record StoredIncident(
      String id,
      List<String> links,
      @Nullable Double delay,
      String start,
      String end,
      @Nullable String issued) {}

  private record Stored(long cycle, List<StoredIncident> incidents) {}

  private final Path folder;
  private final Network network;
  private final FileChannel lock;
  private final ObjectMapper json =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  public StateFolder(Path folder, Network network) {
    this.folder = AtomicFile.createFolder(folder);
    this.network = network;
    try {
      lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
    } catch (OverlappingFileLockException e) {
      throw InputException.in(
          folder, "another central is using this folder; give each its own with --state");
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  public Path path() {
    return folder;
  }

  public State load(Findings findings) {
    Path file = folder.resolve("state");
    if (!Files.exists(file)) {
      return new State(0, List.of());
    }
    try {
      Stored stored = json.readValue(FORMAT.read(file), Stored.class);
      return new State(
          stored.cycle(),
          stored.incidents().stream().map(incident -> restore(incident, findings)).toList());
    } catch (IOException | DateTimeException e) {
      throw InputException.in(file, "the file is damaged");
    }
  }

  public void save(State state) {
    List<StoredIncident> incidents =
        state.incidents().stream()
            .map(
                incident ->
                    new StoredIncident(
                        incident.id(),
                        incident.links().stream().map(link -> network.link(link).id()).toList(),
                        incident.isClosure() ? null : incident.delaySeconds(),
                        incident.start().toString(),
                        incident.end().toString(),
                        incident.issued() == null ? null : incident.issued().toString()))
            .toList();
    FORMAT.write(
        folder.resolve("state"),
        json.valueToTree(new Stored(state.cycle(), incidents)).toString().getBytes(UTF_8));
  }

  /** The key in the named file, else this folder's own. */
  public SigningKey key(@Nullable Path named) {
    KeyFolder own = new KeyFolder(folder);
    return named == null && !Files.exists(own.privateKey())
        ? own.create()
        : KeyFolder.read(requireNonNullElse(named, own.privateKey()));
  }

  /** The token in the named file, else this folder's own. */
  public String token(@Nullable Path named) {
    Path file = requireNonNullElse(named, folder.resolve("token"));
    if (named == null && !Files.exists(file)) {
      byte[] secret = new byte[24];
      new SecureRandom().nextBytes(secret);
      AtomicFile.writeSecret(file, (HexFormat.of().formatHex(secret) + "\n").getBytes(UTF_8));
    }
    String token = Input.of(file).beginning().strip();
    if (!token.matches("\\p{Graph}{" + SHORTEST_TOKEN + ",}")) {
      throw InputException.in(
          file, "a token must be at least " + SHORTEST_TOKEN + " ASCII characters, without spaces");
    }
    return token;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private LiveReport.Incident restore(StoredIncident stored, Findings findings) {
    List<Integer> links =
        stored.links().stream()
            .flatMap(
                id ->
                    network.findLinks(id).stream()
                        .filter(link -> network.link(link).id().equals(id)))
            .toList();
    if (links.size() < stored.links().size()) {
      findings.add("stored incidents with links that are no longer in the network", stored.id());
    }
    return new LiveReport.Incident(
        stored.id(),
        links,
        requireNonNullElse(stored.delay(), Double.POSITIVE_INFINITY),
        Instant.parse(stored.start()),
        Instant.parse(stored.end()),
        stored.issued() == null ? null : Instant.parse(stored.issued()));
  }
}
