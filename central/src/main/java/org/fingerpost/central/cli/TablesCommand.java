package org.fingerpost.central.cli;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.formats.EditionFile;
import org.fingerpost.central.formats.TableFile;
import org.fingerpost.central.keys.KeyFolder;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tables",
    description = "Computes one cycle's tables, to a file.",
    footer = "%nExample:%n  fingerpost tables town --times rush-hour --out town.tables")
final class TablesCommand implements Runnable {
  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description = "The table file to write.")
  private Path out;

  @Option(
      names = "--start",
      order = 2,
      paramLabel = "TIME",
      description = "The time of row 0. Default: now.")
  private @Nullable String start;

  @Option(
      names = "--key",
      order = 3,
      paramLabel = "FILE",
      description = "The private key to sign with. Default: one that is thrown away.")
  private @Nullable Path keyFile;

  @Option(
      names = "--directory-out",
      order = 4,
      paramLabel = "FILE",
      description = "Also write the directory, to install with units.")
  private @Nullable Path directoryOut;

  @Option(
      names = "--previous",
      order = 5,
      paramLabel = "FILE",
      description = "Keep the numbers of an earlier map: its atlas, table file or edition.")
  private @Nullable Path previous;

  @Option(
      names = "--edition-out",
      order = 6,
      paramLabel = "FILE",
      description = "Also write the edition alone, which is all that --previous needs.")
  private @Nullable Path editionOut;

  @Mixin private CityOptions cityOptions;
  @Mixin private ClusterOptions clusterOptions;
  @Mixin private Report report;

  @Override
  public void run() {
    try (ClusterOptions cluster = clusterOptions) {
      makeTables(cluster);
    }
  }

  private void makeTables(ClusterOptions cluster) {
    SigningKey key = keyFile == null ? SigningKey.generate() : KeyFolder.read(keyFile);
    CityReader reader = cityOptions.reader();
    City city =
        reader.read(
            name,
            reader.start(start),
            reader.layoutsAfter(previous),
            ProgressBars::start,
            cluster.required());
    TableMaker.Made made = city.maker().make(city.forecast(), 1, city.start(), key);
    Edition edition = city.layout().edition();
    TableFile.write(out, city.layout(), key, made.broadcast());
    if (directoryOut != null) {
      DirectoryFile.write(
          directoryOut, key.forEdition(edition.id()).endorsed(city.layout().directory()));
    }
    if (editionOut != null) {
      EditionFile.write(editionOut, edition);
    }
    List<List<byte[]>> junctions = made.broadcast().byJunction();
    IntSummaryStatistics sizes =
        made.broadcast().datagrams().mapToInt(datagram -> datagram.length).summaryStatistics();
    report.warn(reader.findings());
    cluster.describe(made.filled().timings(), report);
    report
        .put("coverage", made.filled().coverage())
        .put("compute_seconds", made.computeSeconds())
        .put("encode_seconds", made.encodeSeconds())
        .put("destinations", city.layout().destinations())
        .put("columns", city.layout().columns().size())
        .put("edition", edition.id().number())
        .put("edition_line", edition.id().lineName())
        .put("rows", city.maker().rows().count())
        .put("loops_mended", made.filled().timings().mended())
        .put("junctions", junctions.size())
        .put(
            "one_frame_share",
            junctions.stream().filter(frames -> frames.size() == 1).count()
                / (double) junctions.size())
        .put("frames", sizes.getCount())
        .put("frame_bytes_max", sizes.getMax())
        .put("frame_bytes_mean", sizes.getAverage())
        .print();
  }
}
