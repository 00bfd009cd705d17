package org.fingerpost.central.workers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.ignite.lang.IgniteCallable;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.Ports;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.keys.ClusterKeys;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.partition.Partition;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.protocol.tls.Credentials;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two workers in this process, with mutual TLS. */
class ClusterTest {
  private static final Rows ROWS = new Rows(4, 60);
  private static final List<InetSocketAddress> ADDRESSES = List.of(Ports.free(), Ports.free());
  private static final AtomicBoolean FOREIGN_JOB_RAN = new AtomicBoolean();

  @TempDir static Path folder;
  private static List<IgniteNode> workers;
  private static Cluster cluster;

  private static ClusterMembers members(String keys, String machine) {
    return new ClusterMembers(
        ADDRESSES, Credentials.read(new ClusterKeys(folder.resolve(keys)).issue(machine)));
  }

  @BeforeAll
  static void start() {
    workers =
        ADDRESSES.stream()
            .map(address -> IgniteNode.worker(address, 1, members("ours", "w" + address.getPort())))
            .toList();
    cluster = new Cluster(members("ours", "central"));
  }

  @AfterAll
  static void stop() {
    cluster.close();
    workers.forEach(IgniteNode::close);
  }

  private static Decomposition decompose(RoadGraph roads) {
    return Decomposition.of(
        roads, Layout.of(roads, Postorder::everyNode).stops(), Partition.ofSize(roads, 24));
  }

  private static TravelTimes rushHour(RoadGraph roads, long seed, List<Integer> closedLinks) {
    return TravelTimes.sample(
        roads,
        new WithIncidents(
            new RushHour(roads.network(), Networks.START, seed),
            closedLinks.stream().map(link -> Networks.closure(link, 100, 900)).toList(),
            Networks.START),
        Networks.HORIZON,
        60);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7})
  void theCellsAreThoseOfThreads(long seed) {
    Random random = new Random(seed);
    RoadGraph roads =
        new RoadGraph(seed > 5 ? Networks.randomWithPenalties(random) : Networks.random(random));
    TravelTimes times = rushHour(roads, seed, List.of(0, 3));

    assertThat(
            new Ddsp(decompose(roads), cluster.workers(Progress.UNSEEN), new Threads(1))
                .compute(times, ROWS)
                .tables())
        .isEqualTo(new Ddsp(decompose(roads), new Threads(2)).compute(times, ROWS).tables());
  }

  @Test
  void theNetworkTravelsOnceAndASubnetworkStaysWithTheWorkerThatRemembersIt() {
    RoadGraph roads = new RoadGraph(Grid.of(20, 20));
    Ddsp ddsp = new Ddsp(decompose(roads), cluster.workers(Progress.UNSEEN), new Threads(1));
    ddsp.rememberBetweenCycles();

    StepTimings first = ddsp.compute(rushHour(roads, 1, List.of()), ROWS).timings();
    StepTimings second = ddsp.compute(rushHour(roads, 1, List.of()), ROWS).timings();

    assertThat(first.bytes())
        .containsOnlyKeys("network", "travel_times", "virtual_links", "tables")
        .doesNotContainValue(0L);
    assertThat(second.bytes()).containsEntry("network", 0L);
    assertThat(first.seconds()).containsKeys("step 1", "step 2");
    assertThat(second.seconds()).containsKey("step 2").doesNotContainKey("step 1");
  }

  @Test
  void strangersAreTurnedAway() {
    Credentials foreign = members("theirs", "central").credentials();
    // It trusts our workers, so only their check can stop it.
    Credentials trusting =
        new Credentials(
            foreign.key(),
            foreign.certificate(),
            members("ours", "central").credentials().authority());

    Stream.of(trusting, null)
        .parallel()
        .forEach(
            credentials -> {
              try (Cluster stranger = new Cluster(new ClusterMembers(ADDRESSES, credentials))) {
                assertThatThrownBy(stranger::size).hasMessageContaining("let us in");
              }
            });

    assertThat(cluster.size()).isEqualTo(2);
    assertThat(workers.get(0).ignite().cluster().forClients().nodes()).hasSize(1);
  }

  private static final class ForeignJob implements IgniteCallable<Boolean> {
    @Override
    public Boolean call() {
      return FOREIGN_JOB_RAN.getAndSet(true);
    }
  }

  @Test
  void aJobOfAnotherClassIsRefusedEvenFromAMember() {
    assertThatThrownBy(() -> cluster.connected().compute().call(new ForeignJob()))
        .hasStackTraceContaining("is disallowed");
    assertThat(FOREIGN_JOB_RAN).isFalse();
  }

  @Test
  void anAddressOffLoopbackNeedsACertificate() {
    assertThat(Cli.run("worker", "--listen", "192.0.2.1:47500").refusal())
        .contains("not on loopback", "--cluster-certificate");
    assertThat(
            Cli.run(
                    "tables",
                    "town",
                    "--out",
                    folder.resolve("t"),
                    "--workers",
                    "47500,192.0.2.1:47500")
                .refusal())
        .contains("192.0.2.1:47500", "--cluster-certificate");
  }

  @Test
  void tablesSaysSoWhenNoWorkerAnswers() {
    Cli result =
        Cli.run(
            "tables", "town", "--out", folder.resolve("t"), "--workers", Ports.free().getPort());

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .startsWith("fingerpost: no worker answers at 127.0.0.1:");
    assertThat(folder.resolve("t")).doesNotExist();
  }
}
