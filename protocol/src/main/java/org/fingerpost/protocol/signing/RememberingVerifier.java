package org.fingerpost.protocol.signing;

import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Accepts at once a message and signature that it has verified before, byte for byte. */
final class RememberingVerifier implements Verifier {
  private final Verifier verifier;
  private final Map<ByteString, byte[]> messageBySignature;

  RememberingVerifier(Verifier verifier, int capacity) {
    this.verifier = verifier;
    messageBySignature =
        Collections.synchronizedMap(
            new LinkedHashMap<>(16, 0.75f, true) {
              @Override
              protected boolean removeEldestEntry(Map.Entry<ByteString, byte[]> eldest) {
                return size() > capacity;
              }
            });
  }

  @Override
  public boolean verify(byte[] message, byte[] signature) {
    ByteString key = ByteString.copyFrom(signature);
    if (Arrays.equals(message, messageBySignature.get(key))) {
      return true;
    }
    boolean genuine = verifier.verify(message, signature);
    if (genuine) {
      messageBySignature.put(key, message.clone());
    }
    return genuine;
  }
}
