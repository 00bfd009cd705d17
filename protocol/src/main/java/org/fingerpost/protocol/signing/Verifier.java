package org.fingerpost.protocol.signing;

import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import org.fingerpost.protocol.Stable;

/** Checks signatures against the central's public key. Any thread may call it. */
@Stable
public interface Verifier {
  boolean verify(byte[] message, byte[] signature);

  /** Verifies with the JDK alone, which keeps the programs on the boards small. */
  static Verifier of(PublicKey key) {
    return (message, signature) -> {
      try {
        Signature check = Signature.getInstance(KeyFiles.ALGORITHM);
        check.initVerify(key);
        check.update(message);
        return check.verify(signature);
      } catch (SignatureException malformed) {
        return false;
      } catch (GeneralSecurityException e) {
        throw new IllegalStateException("this Java runtime cannot verify Ed25519", e);
      }
    };
  }

  /** Skips the work for the most recent good messages, since beacons repeat every frame. */
  default Verifier remembering(int messages) {
    return new RememberingVerifier(this, messages);
  }
}
