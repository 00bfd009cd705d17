package org.fingerpost.central.cli;

import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.formats.KeyFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "keys",
    description =
        "Makes the central's signing key and the public key for beacons and units, or"
            + " certificates.",
    footer =
        "%nExample:%n  fingerpost keys --out keys%n  fingerpost keys --cluster"
            + " central,worker1,worker2")
final class KeysCommand implements Runnable {
  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FOLDER",
      defaultValue = "keys",
      description = "Where keys and certificates are kept.")
  private Path folder;

  @Option(
      names = "--cluster",
      order = 2,
      split = ",",
      paramLabel = "NAME",
      description = "Issue a certificate for each of these machines of a cluster.")
  private @Nullable List<String> cluster;

  @Mixin private Report report;

  @Override
  public void run() {
    KeyFolder keys = new KeyFolder(folder);
    if (cluster != null) {
      report.put(
          "certificates", cluster.stream().map(keys::issueForCluster).map(Path::toString).toList());
    } else {
      keys.create();
      report
          .put("private_key", keys.privateKey().toString())
          .put("public_key", keys.publicKey().toString());
    }
    report.print();
  }
}
