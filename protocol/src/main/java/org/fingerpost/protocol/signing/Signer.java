package org.fingerpost.protocol.signing;

/** Signs with the central's private key. Any thread may call it. */
public interface Signer {
  int SIGNATURE_BYTES = 64;

  byte[] sign(byte[] message);
}
