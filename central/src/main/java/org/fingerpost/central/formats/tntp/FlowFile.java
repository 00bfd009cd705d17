package org.fingerpost.central.formats.tntp;

import java.util.BitSet;
import java.util.List;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;

/** Reads the congested times of a TNTP flow file. */
public final class FlowFile {
  private static final Field COST = Field.named("cost");
  private static final Field VOLUME = Field.named("volume", "flow");

  private FlowFile() {}

  public static boolean recognises(Input input) {
    return table().fits(input);
  }

  /**
   * The seconds of each link; its free flow where the file has none. Parallel links go by order.
   */
  public static double[] read(
      Input input, Network network, double secondsPerTime, Conventions conventions) {
    double[] seconds = network.links().stream().mapToDouble(Link::freeFlowSeconds).toArray();
    BitSet given = new BitSet();
    table()
        .read(
            input,
            conventions,
            row -> {
              List<Integer> links =
                  network.linksBetween(
                      node(network, row, TntpReader.FROM), node(network, row, TntpReader.TO));
              int link =
                  links.stream()
                      .filter(each -> !given.get(each))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              row.error(
                                  "the network has no "
                                      + (links.isEmpty() ? "" : "further ")
                                      + "link from node "
                                      + row.text(TntpReader.FROM)
                                      + " to node "
                                      + row.text(TntpReader.TO)));
              given.set(link);
              seconds[link] = row.amount(COST) * secondsPerTime;
            });
    return seconds;
  }

  private static int node(Network network, Row row, Field field) {
    return network.requireNode(row.id(field, id -> false), row::error);
  }

  private static Table table() {
    return Table.with(TntpReader.FROM, TntpReader.TO, VOLUME, COST)
        .filtered(new TntpLines(comment -> comment.contains("cost")));
  }
}
