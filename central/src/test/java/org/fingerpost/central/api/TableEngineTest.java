package org.fingerpost.central.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Endorsement;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableEngineTest {
  private final TableEngine engine =
      TableEngine.open("grid:3x3", Networks.START, "--destinations", "all");
  private final Destination corner =
      engine.directory().destinations().stream()
          .filter(each -> each.junction() == 8)
          .findFirst()
          .orElseThrow();

  @Test
  void aMeasuredJamIsAvoided() {
    Tables.Trip usual =
        engine.compute(Networks.START).trip("1", Networks.START, corner).orElseThrow();
    Tables.Trip detour =
        engine
            .compute(Networks.START, Map.of(usual.links().get(0), 900.0))
            .trip("1", Networks.START, corner)
            .orElseThrow();

    assertThat(detour.links()).isNotEmpty().doesNotContain(usual.links().get(0));
    assertThat(detour.seconds()).isBetween(usual.seconds(), 900L);
  }

  @Test
  void itsFramesAreAcceptedUnderTheCitysRootKey(@TempDir Path keys) {
    Cli.run("keys", "--out", keys);
    engine.signWith(keys.resolve("signing.key"));
    DatagramReader reader =
        new DatagramReader(Verifier.of(KeyFiles.readPublic(keys.resolve("root.pub"))));

    assertThat(engine.compute(Networks.START).datagrams("5"))
        .map(reader::read)
        .hasExactlyElementsOfTypes(Endorsement.class, Frame.class);
  }

  @Test
  void whatIsWrongIsNamed() {
    assertThatThrownBy(() -> TableEngine.open("town", Networks.START, "--rose"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--rose");
    assertThatThrownBy(() -> engine.compute(Networks.START, Map.of("x", 5.0)))
        .hasMessage("link \"x\" is not in the network");
    assertThatThrownBy(() -> engine.compute(Networks.START, Map.of("1", Double.NaN)))
        .hasMessageContaining("the travel time of link \"1\"");
  }
}
