package org.fingerpost.protocol;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.Endorsement;
import org.fingerpost.protocol.signing.Verifier;

/** A fresh key pair, signing with the JDK. */
public final class TestKeys {
  private final KeyPair pair;

  public TestKeys() {
    try {
      pair = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  public KeyPair pair() {
    return pair;
  }

  public byte[] sign(byte[] message) {
    try {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initSign(pair.getPrivate());
      signature.update(message);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  public DatagramWriter writer() {
    return new DatagramWriter(this::sign);
  }

  public DatagramReader reader() {
    return new DatagramReader(Verifier.of(pair.getPublic()));
  }

  public byte[] endorse(TestKeys other, long serial) {
    return writer().write(new Endorsement(serial, other.pair.getPublic()));
  }
}
