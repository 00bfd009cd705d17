package org.fingerpost.central.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fingerpost.central.formats.ReportReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes each file that appears in a folder, once it has stopped changing. It then moves to {@code
 * done}, or with its reasons to {@code refused} if any of its reports was. None is deleted.
 */
final class DropFolder {
  private static final Logger LOG = LoggerFactory.getLogger(DropFolder.class);
  private static final Pattern UNFINISHED =
      Pattern.compile("[.~].*|.*\\.(tmp|part|filepart|crdownload)");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss.SSS'Z-'").withZone(ZoneOffset.UTC);

  private final Path folder;
  private final Intake intake;
  private final InstantSource clock;
  private Map<Path, List<Long>> lastSeen = Map.of();
  private String lastProblem = "";

  DropFolder(Path folder, Intake intake, InstantSource clock) {
    this.folder = AtomicFile.createFolder(folder);
    this.intake = intake;
    this.clock = clock;
  }

  /** Looks once. It looks, and is not told, because network shares send no events. */
  void poll() {
    Map<Path, List<Long>> seen = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && !UNFINISHED.matcher(String.valueOf(file.getFileName())).matches())
          .forEach(
              file ->
                  seen.put(file, List.of(file.toFile().length(), file.toFile().lastModified())));
    } catch (IOException | UncheckedIOException e) {
      complain(folder + " cannot be listed");
    }
    seen.forEach(
        (file, state) -> {
          if (state.equals(lastSeen.get(file)) && state.get(0) > 0) {
            take(file, state.get(0));
          }
        });
    lastSeen = seen;
  }

  private void take(Path file, long bytes) {
    try {
      List<String> reasons =
          bytes > ReportReader.MOST_BYTES
              ? List.of(file + ": larger than the limit of 16 MiB")
              : intake.take("folder", Input.of(file)).refusals().stream()
                  .map(refusal -> PlainText.line(refusal.reason()))
                  .toList();
      Path kept =
          AtomicFile.createFolder(folder.resolve(reasons.isEmpty() ? "done" : "refused"))
              .resolve(STAMP.format(clock.instant()) + file.getFileName());
      if (!reasons.isEmpty()) {
        AtomicFile.write(
            kept.resolveSibling(kept.getFileName() + ".reasons"),
            (String.join("\n", reasons) + "\n").getBytes(UTF_8));
      }
      Files.move(file, kept);
    } catch (IOException e) {
      complain(InputException.of(file, e).getMessage());
    } catch (InputException e) {
      complain(e.getMessage());
    }
  }

  private void complain(@Nullable String problem) {
    String line = PlainText.line(String.valueOf(problem));
    if (!line.equals(lastProblem)) {
      LOG.error("The report folder has a problem: {}", line);
    }
    lastProblem = line;
  }
}
