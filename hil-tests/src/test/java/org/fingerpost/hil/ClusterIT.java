package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fingerpost.central.Await;
import org.fingerpost.central.Networks;
import org.fingerpost.central.Ports;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.ddsp.Workers;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.workers.Cluster;
import org.fingerpost.central.workers.ClusterMembers;
import org.fingerpost.protocol.table.CellTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers as real processes, which come and go in mid-cycle. */
@Tag("slow")
class ClusterIT {
  private static final Rows ROWS = new Rows(15, 60);

  private final List<InetSocketAddress> addresses =
      List.of(Ports.free(), Ports.free(), Ports.free());
  private final String list =
      addresses.stream().map(address -> "" + address.getPort()).collect(Collectors.joining(","));
  private final List<Running> started = new ArrayList<>();

  @TempDir Path folder;

  private interface Mishap {
    void happen() throws Exception;
  }

  @AfterEach
  void stop() {
    started.forEach(Running::close);
  }

  private Running start(Object... args) throws IOException {
    started.add(
        new Running(
            Running.withJavaOption(Running.launcher(folder, args), "-Djava.io.tmpdir=" + folder)));
    return started.get(started.size() - 1);
  }

  private Running worker(int number) throws Exception {
    Running worker =
        start(
            "worker",
            "--threads",
            1,
            "--listen",
            addresses.get(number).getPort(),
            "--workers",
            list);
    worker.await("Working on");
    return worker;
  }

  /** Strikes when the first job of a kind is done, and the others are queued or running. */
  private static Progress during(String jobs, Mishap mishap) {
    AtomicBoolean due = new AtomicBoolean(true);
    return (name, steps) ->
        new Progress.Task() {
          @Override
          public void step() {
            if (name.equals(jobs) && due.getAndSet(false)) {
              Assertions.assertDoesNotThrow(mishap::happen);
            }
          }
        };
  }

  @Test
  void aCycleEndsWithTheSameCellsWhenAWorkerIsAddedKilledOrFrozen() throws Exception {
    RoadGraph roads = new RoadGraph(Networks.read("grid:36x36"));
    Decomposition parts =
        SubnetworkSize.best(roads, Layout.of(roads, Postorder::everyNode).stops());
    TravelTimes times =
        TravelTimes.sample(
            roads, new RushHour(roads.network(), Networks.START, 1), Networks.HORIZON, 60);
    List<CellTable> onThreads = new Ddsp(parts, new Threads(2)).compute(times, ROWS).tables();
    Running first = worker(0);
    Running second = worker(1);

    try (Cluster cluster = new Cluster(new ClusterMembers(addresses, null))) {
      Function<Progress, List<CellTable>> cycle =
          mishap ->
              new Ddsp(parts, cluster.workers(mishap), new Threads(1))
                  .compute(times, ROWS)
                  .tables();

      assertThat(cycle.apply(during(Workers.LINKING, () -> worker(2)))).isEqualTo(onThreads);
      assertThat(cluster.size()).isEqualTo(3);
      assertThat(cycle.apply(during(Workers.LINKING, first::close))).isEqualTo(onThreads);
      // A worker that had just finished its last job is missed only after the cycle.
      Await.until("the killed worker is dropped", () -> cluster.size() == 2);
      assertThat(cycle.apply(during(Workers.FILLING, () -> second.signal("STOP"))))
          .isEqualTo(onThreads);
      Await.until("the frozen worker is dropped", () -> cluster.size() == 1);

      second.signal("CONT");
      second.await("joining again");
      second.await("Working on .* has 2");
    }
  }

  @Test
  void aCentralComputesAloneWhileEveryWorkerIsGone() throws Exception {
    Running worker = worker(0);
    Running central =
        start(
            "central", "grid:6x6", "--step", 2, "--broker-port", 0, "--http", 0, "--workers", list);
    central.await("Computed on the cluster");

    worker.close();
    central.await("Computing alone: no worker answers");
    central.await("Cycle \\d+ .* is out");
    worker = worker(1);

    central.await("Computed on the cluster");
    assertThat(central.stop()).isZero();
    assertThat(worker.stop()).isZero();
  }
}
