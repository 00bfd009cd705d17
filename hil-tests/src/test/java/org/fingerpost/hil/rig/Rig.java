package org.fingerpost.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.SharedData;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * What the scenarios run on.
 *
 * @param server for the central and the broker; it shares its files with the tests
 * @param serverAddress by which the beacon reaches it
 */
record Rig(Shell server, String serverAddress, Board beacon, Board unit) {
  /** Whether the scenarios run at their full length. */
  static final boolean FULL = Boolean.getBoolean("fingerpost.full");

  static final String JAVA_HOME = System.getProperty("java.home");

  static Rig local(String javaHome) {
    return new Rig(Shell.HERE, "127.0.0.1", Board.here(javaHome), Board.here(javaHome));
  }

  /** Reads a rig file, as docs/rig.md describes it. */
  static Rig read(Path file, Shell server) throws IOException {
    TomlParseResult toml = Toml.parse(file);
    assertThat(toml.errors()).as(file.toString()).isEmpty();
    assertThat(toml.getLong("format")).as("%s: format", file).isEqualTo(1);
    for (String key : List.of("server_address", "beacon.ssh", "unit.ssh")) {
      assertThat(toml.contains(key)).as("%s: %s is needed", file, key).isTrue();
    }
    return new Rig(
        server,
        toml.getString("server_address"),
        board(toml.getTable("beacon")),
        board(toml.getTable("unit")));
  }

  static Path debianPackage(String module) {
    return SharedData.root()
        .resolve(
            "%1$s/target/fingerpost-%1$s_%2$s_all.deb"
                .formatted(module, System.getProperty("fingerpost.version")));
  }

  private static Board board(TomlTable table) {
    return new Board(
        new Shell(table.getArray("ssh").toList().stream().map(String::valueOf).toList()),
        table.getString("interface"),
        table.getString("java_home"),
        table.contains("power_off")
            ? new Board.Power(table.getString("power_off"), table.getString("power_on"))
            : null);
  }
}
