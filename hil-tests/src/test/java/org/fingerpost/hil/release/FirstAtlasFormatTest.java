package org.fingerpost.hil.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.formats.PreviousEdition;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.InstalledAtlas;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An atlas of {@code grid:3x3} with two addresses, its edition, and a roster of one catchment. */
class FirstAtlasFormatTest {
  private final Path samples = SharedData.root().resolve("samples/0.2.0/addresses");
  private final Path rootKey = SharedData.root().resolve("samples/0.1.0/keys/root.pub");

  @Test
  void aUnitFindsAnAddressInItAndIsGuidedThere() {
    try (InstalledAtlas atlas = InstalledAtlas.open(rootKey, samples.resolve("atlas"))) {
      Navigator unit = Navigator.open(rootKey, null);
      unit.use(atlas);
      unit.driveTo(atlas.meant("3 mill ln", null));

      Guidance guidance =
          unit.guide(new Fix(Networks.START, new Position(52.001, 5.00292), 10, 0.0));

      assertThat(atlas.meant("hospital", null).name()).startsWith("Cottage Hospital");
      assertThat(guidance.text()).startsWith("In 90 m turn left");
      assertThat(guidance.side()).contains(Guidance.Side.RIGHT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"atlas", "edition"})
  void itsMapIsStillThatEdition(String file) {
    PreviousEdition sample = PreviousEdition.in(samples.resolve(file));

    Layout layout =
        Layout.of(
            sample.numbersOf(RoadGraph.byApproach(Grid.of(3, 3))),
            Postorder::everyStretch,
            new Findings());

    assertThat(layout.edition()).isEqualTo(sample.edition());
  }

  @Test
  void theRosterKeepsItsWeights() {
    Roster roster =
        RosterFile.read(Input.of(samples.resolve("roster.csv")), Grid.of(3, 3), Networks.UTC);

    assertThat(roster.sites().get(0).weights()).hasSize(9).startsWith(18_000.0, 12_900.0);
  }
}
