package org.fingerpost.hil.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.formats.EditionFile;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.frame.EditionId;
import org.junit.jupiter.api.Test;

/** A central wrote the sample after taking over 0.1.0's folder, and a spell on {@code grid:4x3}. */
class FirstEditionFormatTest {
  private final Edition sample =
      EditionFile.read(SharedData.root().resolve("samples/0.2.0/central/edition"));

  @Test
  void itOpensWholeAndItsMapIsStillThatEdition() {
    long line =
        DirectoryFile.read(
                SharedData.root().resolve("samples/0.1.0/central/directory"),
                new DatagramReader((body, signature) -> true))
            .id();

    assertThat(sample.id()).isEqualTo(new EditionId(line, 3));
    assertThat(sample.columns())
        .map(column -> column.name() + " " + column.junction() + " " + column.isChosen())
        .containsExactlyInAnyOrder("Station 8 true", "Town hall 6 true", "Mill 9 false");
    assertThat(Layout.keeping(on(3), new Findings()).edition()).isEqualTo(sample);
  }

  @Test
  void whatWasRetiredComesBackWithItsNumber() {
    Numbering wider = on(4);

    assertThat(IntStream.of(3, 7, 11).map(wider::junction)).containsExactly(9, 10, 11);
    assertThat(wider.approachesInNetworkOrder(2)).containsExactly(0, 2, 1);
  }

  private Numbering on(int width) {
    return new Numbering(new RoadGraph(Grid.of(width, 3)), sample);
  }
}
