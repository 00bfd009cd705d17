package org.fingerpost.central.cli;

import java.nio.file.Path;
import org.fingerpost.central.formats.KeyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "keys",
    description = "Makes the central's signing key, and the public key for beacons and units.",
    footer = "%nExample:%n  fingerpost keys --out keys")
final class KeysCommand implements Runnable {
  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      defaultValue = "keys",
      description = "Where signing.key and signing.pub go.")
  private Path folder;

  @Mixin private Report report;

  @Override
  public void run() {
    KeyFolder keys = new KeyFolder(folder);
    keys.create();
    report
        .put("private_key", keys.privateKey().toString())
        .put("public_key", keys.publicKey().toString())
        .print();
  }
}
