package org.fingerpost.central.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.signing.KeyFiles;

/** A folder with the signing key, its public half, and certificates. */
public record KeyFolder(Path folder) {
  public Path privateKey() {
    return folder.resolve("signing.key");
  }

  public Path publicKey() {
    return folder.resolve("signing.pub");
  }

  /** Never replaces a key: every beacon and unit in the city may depend on it. */
  public SigningKey create() {
    if (Files.exists(privateKey())) {
      throw InputException.in(
          privateKey(), "a key is already there; move it away first if you mean to replace it");
    }
    AtomicFile.createFolder(folder);
    SigningKey key = SigningKey.generate();
    KeyFiles.write(publicKey(), key.publicKey());
    KeyFiles.write(privateKey(), key.privateKey());
    return key;
  }

  /** Issues a certificate for one machine of the cluster, which has an authority of its own. */
  public Path issueForCluster(String machine) {
    if (!machine.matches("\\w[\\w.-]{0,63}")) {
      throw new InputException(
          PlainText.quoted(machine)
              + " cannot name a machine; use up to 64 letters, digits, dots and dashes");
    }
    Path file = folder.resolve("cluster").resolve(machine + ".pem");
    if (!Files.exists(file)) {
      Authority.in(folder.resolve("cluster")).issue(machine).write(file);
    }
    return file;
  }
}
