package org.fingerpost.central;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Real networks from outside the project. A test that needs one is skipped where it is absent. */
public final class SharedData {
  public static final String GOLD_COAST = "tntp/GoldCoast/Goldcoast_network_2016_01.tntp";
  public static final String CHICAGO = "tntp/chicago-regional/ChicagoRegional_net.tntp";
  public static final String HEIDELBERG = "osm/heidelberg/heidelberg.test.pbf";
  public static final String KREMS = "osm/krems/krems.osm.gz";
  public static final String MONACO = "osm/monaco/monaco.osm.pbf";

  private SharedData() {}

  public static Path root() {
    return Path.of(System.getProperty("fingerpost.root", "..")).toAbsolutePath();
  }

  public static String path(String name) {
    Path file =
        root()
            .resolve(System.getenv().getOrDefault("FINGERPOST_DATA", "../shared/data"))
            .resolve(name)
            .normalize();
    assumeTrue(Files.exists(file), "needs " + name + " in the folder that FINGERPOST_DATA names");
    return file.toString();
  }

  /** Finds a program on the path, and skips the test if it is not there. */
  public static Path needProgram(String name) {
    Optional<Path> found =
        Arrays.stream(
                (System.getenv("PATH") + File.pathSeparator + "/usr/sbin")
                    .split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "needs the program " + name);
    return found.orElseThrow();
  }
}
