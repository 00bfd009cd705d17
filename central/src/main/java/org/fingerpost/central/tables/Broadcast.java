package org.fingerpost.central.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.signing.Signer;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/**
 * One cycle as it goes on the air.
 *
 * @param byJunction the signed datagrams of each node
 */
public record Broadcast(Cycle cycle, List<List<byte[]>> byJunction) {
  public static Broadcast encode(
      Layout layout, Cells cells, Cycle cycle, Signer signer, Threads threads) {
    DatagramWriter writer = new DatagramWriter(signer);
    return new Broadcast(
        cycle,
        threads.map(
            "Frames",
            layout.roads().network().nodes().size(),
            node -> writer.write(frame(layout, cells, cycle, node))));
  }

  public Stream<byte[]> datagrams() {
    return byJunction.stream().flatMap(List::stream);
  }

  private static Frame frame(Layout layout, Cells cells, Cycle cycle, int node) {
    Junctions junctions = layout.junctions();
    Junction junction = junctions.junction(node);
    int columns = layout.columns().size();
    List<CellTable> tables = new ArrayList<>();
    for (int vertex : junctions.verticesWithTables(node)) {
      CellTable.Builder table = new CellTable.Builder(columns, junction.exits().size());
      int firstArc = layout.roads().graph().firstArc(vertex);
      cells.replay(
          vertex,
          (row, column, length, cell) ->
              table.change(
                  row, column, length, Cell.isExit(cell) ? junctions.exit(firstArc + cell) : cell));
      tables.add(table.build());
    }
    return new Frame(layout.directory().id(), cycle, junction, 0, columns, tables);
  }
}
