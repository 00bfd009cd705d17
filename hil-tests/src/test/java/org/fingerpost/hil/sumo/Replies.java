package org.fingerpost.hil.sumo;

import java.io.IOException;
import java.util.List;

/** Reaches {@link Reply} from the tests of other packages. */
public final class Replies {
  private Replies() {}

  /** One answer of each kind. */
  public static List<Object> read(byte[] message) throws IOException {
    Reply reply = new Reply(message);
    return List.of(
        reply.whole(), reply.number(), reply.text(), reply.texts(), reply.count(), reply.refusal());
  }
}
