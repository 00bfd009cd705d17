package org.fingerpost.hil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.fingerpost.hil.bench.SampleFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past a limit is refused in words, under a 512 MB heap. */
@Tag("slow")
class LimitsIT {
  @TempDir Path folder;

  private String refusal(Object... args) throws Exception {
    ProcessBuilder command = Running.launcher(folder, args).redirectErrorStream(true);
    Process process = Running.withJavaOption(command, "-Xmx512m").start();
    List<String> lines = process.inputReader().lines().toList();
    assertThat(process.waitFor()).as(lines.toString()).isEqualTo(2);
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  private Path gzipped(String beginning, String piece, int times) throws IOException {
    Path file = folder.resolve("input.gz");
    try (Writer out =
        new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
      out.write(beginning);
      for (int i = 0; i < times; i++) {
        out.write(piece);
      }
    }
    return file;
  }

  /** A reader must stop before the junctions and connections, so none are written. */
  private Path sumoEdges(int count) throws IOException {
    Stream<String> edges =
        IntStream.range(0, count)
            .mapToObj(
                id ->
                    "<edge id='"
                        + id
                        + "' from='a' to='b'><lane index='0' speed='9' length='9'/></edge>");
    Iterable<String> lines = Stream.concat(Stream.of("<net>"), edges)::iterator;
    return Files.write(folder.resolve("edges.net.xml"), lines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "tntp", "gmns", "sumo", "osm"})
  void aNetworkOfTooManyLinks(String format) throws Exception {
    SampleFiles files = new SampleFiles(folder, 510, 510);
    Object network =
        switch (format) {
          case "tntp" -> files.tntp();
          case "gmns" -> files.gmns();
          case "sumo" -> sumoEdges(1_000_001);
          case "osm" -> files.osmPbf();
          default -> "grid:9999x9999";
        };

    assertThat(refusal("inspect", network)).contains("more than the limit of");
  }

  @Test
  void aFileThatIsTooLarge() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }

    assertThat(refusal("inspect", "huge")).endsWith("huge: larger than the limit of 1 GiB");
  }

  @Test
  void aLineWithoutEnd() throws Exception {
    assertThat(
            refusal(
                "inspect",
                "town",
                "--times",
                gzipped("link_id,time,travel_time\n", "x".repeat(1000), 20_000)))
        .contains("input.gz:2: the line is longer than the limit");
  }

  @Test
  void nestingWithoutEnd() throws Exception {
    assertThat(refusal("inspect", gzipped("<osm>", "<a>", 1_000_000))).contains("Depth limit (64)");
    assertThat(
            refusal(
                "inspect",
                new SampleFiles(folder, 2, 2).tntp(),
                "--coordinates",
                gzipped("", "[", 1_000_000)))
        .contains("nesting depth");
  }

  @Test
  void tooManySamples() throws Exception {
    String everyDay = "1002,daily,08:00,30\n";

    assertThat(
            refusal(
                "inspect",
                "town",
                "--times",
                gzipped("link_id,weekday,time,travel_time\n", everyDay, 1_800_000)))
        .contains("more than the limit of 25,000,000 samples");
  }
}
