package org.fingerpost.hil.rig;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.fingerpost.central.SharedData;

/**
 * Three network namespaces. None has a way out.
 *
 * <pre>
 * server (192.0.2.1) --- wan --- (192.0.2.2) beacon --- radio --- bridge --- radio --- unit
 * </pre>
 */
final class Namespaces implements AutoCloseable {
  static final String SERVER_ADDRESS = "192.0.2.1";
  static final String BEACON_ADDRESS = "192.0.2.2";
  static final String RADIO = "radio";
  static final String UNIT_MAC = "02:00:00:00:00:03";

  private static final List<String> NAMES = List.of("server", "beacon", "unit", "air");

  private final String prefix = "fingerpost-" + Long.toHexString(System.nanoTime()) + "-";

  Namespaces() throws IOException, InterruptedException {
    SharedData.needProgram("ip");
    SharedData.needProgram("nft");
    assumeTrue(
        Shell.HERE.succeeds("unshare -n -m true"), "needs the right to make network namespaces");
    Shell.HERE.run(
        "p="
            + prefix
            + "\n"
            + """
            for name in server beacon unit air; do
              ip netns add $p$name
              ip -n $p$name link set lo up
              ip netns exec $p$name sh -c 'f=/proc/sys/net/ipv6/conf/default/disable_ipv6; [ ! -e $f ] || echo 1 > $f'
            done
            ip -n ${p}server link add wan type veth peer wan netns ${p}beacon
            ip -n ${p}air link add air up type bridge mcast_snooping 0
            join() { ip -n $p$1 address add $3/24 broadcast + dev $2; ip -n $p$1 link set $2 up; }
            join server wan 192.0.2.1
            join beacon wan 192.0.2.2
            for board in beacon:2 unit:3; do
              ip -n ${p}air link add ${board%:*} type veth peer radio address 02:00:00:00:00:0${board#*:} netns $p${board%:*}
              ip -n ${p}air link set ${board%:*} master air up
              join ${board%:*} radio 198.51.100.${board#*:}
            done
            """);
  }

  String name(String machine) {
    return prefix + machine;
  }

  Shell shell(String machine) {
    return new Shell(List.of("ip", "netns", "exec", name(machine), "sh", "-c"));
  }

  Rig rig() {
    return new Rig(
        shell("server"),
        SERVER_ADDRESS,
        new Board(shell("beacon"), RADIO, Rig.JAVA_HOME, null),
        new Board(shell("unit"), RADIO, Rig.JAVA_HOME, null));
  }

  /** Drops the arriving packets that match, until {@link #mend}. */
  void drop(String machine, String match) throws IOException, InterruptedException {
    shell(machine)
        .run(
            "nft 'add table inet rig; add chain inet rig in { type filter hook input priority 0; };"
                + " add rule inet rig in "
                + match
                + " counter drop'");
  }

  /** Returns how many packets were dropped. */
  long mend(String machine) throws IOException, InterruptedException {
    return Long.parseLong(
        shell(machine)
            .run("nft list table inet rig; nft delete table inet rig")
            .replaceAll("(?s).*packets (\\d+).*", "$1"));
  }

  @Override
  public void close() throws IOException, InterruptedException {
    for (String machine : NAMES) {
      Shell.HERE.run(
          "kill -9 $(ip netns pids %1$s) 2>/dev/null || true; ip netns delete %1$s"
              .formatted(name(machine)));
    }
  }
}
