package org.fingerpost.hil.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fingerpost.central.formats.text.CsvOutput;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.network.Network;
import org.fingerpost.hil.report.HtmlReport;
import org.fingerpost.hil.report.ReportTable;
import org.fingerpost.hil.report.Verdict;
import org.fingerpost.protocol.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Runs the thesis's experiments, and writes a report and a CSV file for each table and figure. */
public final class Study {
  /** How large the grids are. */
  public enum Size {
    /** A fifth as wide as the thesis's, to see that everything runs. */
    SMALL,
    USUAL,
    /** With the 100×100 grid. */
    FULL
  }

  /** A network to use in place of one that the thesis had. */
  public record StandIn(String name, Network network) {}

  private final Size size;
  private final StandIn sudbury;
  private final StandIn boston;
  private final Consumer<String> progress;
  private final List<ReportTable> exhibits = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();

  /** A stand-in that is null is generated. */
  public Study(
      Size size, @Nullable StandIn sudbury, @Nullable StandIn boston, Consumer<String> progress) {
    this.size = size;
    this.progress = progress;
    // 12.5 s a block gives about the mean trip of 3.2 minutes that the thesis reports for Sudbury.
    this.sudbury =
        requireNonNullElse(
            sudbury, new StandIn("Sudbury's size", StandIns.thinnedGrid(205, 578, 12.5)));
    this.boston =
        requireNonNullElse(
            boston,
            size == Size.SMALL
                ? new StandIn("A tenth of Boston's size", StandIns.thinnedGrid(492, 1165, 10))
                : new StandIn("Boston's size", StandIns.thinnedGrid(4922, 11_647, 10)));
  }

  /** Returns the verdicts on the thesis's conclusions. */
  public List<Verdict> runInto(Path folder) {
    AtomicFile.createFolder(folder);
    new SearchExperiments(this).run();
    new DdspExperiments(this).run();
    new TableExperiments(this).run();
    for (ReportTable exhibit : exhibits) {
      AtomicFile.write(
          folder.resolve(exhibit.id() + ".csv"),
          out -> {
            CsvOutput csv =
                new CsvOutput(
                    new OutputStreamWriter(out, UTF_8), exhibit.columns().toArray(String[]::new));
            exhibit
                .rows()
                .forEach(
                    row -> csv.row(row.stream().map(ReportTable::text).toArray(String[]::new)));
            csv.flush();
          });
    }
    HtmlReport page = new HtmlReport("The thesis's experiments, repeated");
    method().forEach(page::paragraph);
    page.verdicts("Do its conclusions hold here?", verdicts);
    exhibits.forEach(page::exhibit);
    AtomicFile.write(folder.resolve("report.html"), page.html().getBytes(UTF_8));
    return List.copyOf(verdicts);
  }

  Trial sudbury(double destinationShare) {
    return Trial.of(sudbury.name(), sudbury.network(), destinationShare, 20);
  }

  Trial boston(double destinationShare) {
    return Trial.of(boston.name(), boston.network(), destinationShare, 60);
  }

  Trial grid(int thesisSide, double destinationShare) {
    int side = side(thesisSide);
    return Trial.of("Grid " + side + "×" + side, StandIns.grid(side), destinationShare, 60);
  }

  int side(int thesisSide) {
    return size == Size.SMALL ? thesisSide / 5 : thesisSide;
  }

  /** The sides of the thesis's large grids that are run. */
  List<Integer> grids() {
    return size == Size.FULL ? List.of(70, 100) : List.of(70);
  }

  String whatIsLeftOut() {
    return size == Size.FULL ? "" : " The 100×100 grid is run only with --full.";
  }

  void show(ReportTable exhibit) {
    exhibits.add(exhibit);
    progress.accept(exhibit.id() + ": " + exhibit.title());
  }

  void conclude(Verdict verdict) {
    verdicts.add(verdict);
  }

  private List<String> method() {
    return List.of(
        "The thesis is A. Farkas, Dynamic Shortest Path Algorithms for IVHS Applications, MIT,"
            + " 1993. Its times are from SUN-4 workstations, so compare ratios, not seconds. A dash"
            + " means that its text gives no figure, or that none applies.",
        "We have neither its Sudbury nor its Boston network. In their place are \""
            + sudbury.name()
            + "\" and \""
            + boston.name()
            + "\". Unless others were given, they are grids thinned at random to the same numbers"
            + " of nodes and links. Travel times are 40 intervals of the built-in rush hour."
            + (size == Size.SMALL
                ? " This is a small run: the grids are a fifth as wide as the thesis's, so its"
                    + " timings mean little."
                : ""),
        "Chapters 2 and 3 solve one departure time. The default engine is built for many: its steps"
            + " 1 and 2 cost the same for one row as for fifteen, so these tables show it at its"
            + " worst. \"fingerpost bench\" measures it on whole tables.",
        "This run: Java "
            + Runtime.version().feature()
            + " on "
            + System.getProperty("os.arch")
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + Lanes.BEST.vectorBits()
            + "-bit vectors. Each time is the least of at least two runs.");
  }
}
