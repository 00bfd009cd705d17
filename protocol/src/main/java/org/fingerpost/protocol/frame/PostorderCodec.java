package org.fingerpost.protocol.frame;

import java.util.ArrayList;
import java.util.List;
import org.fingerpost.protocol.table.PostorderPage;
import org.fingerpost.protocol.wire.Wire;

/** Postorder pages, to and from their messages. */
final class PostorderCodec {
  private static final int GROUP = 4;

  private PostorderCodec() {}

  static Wire.PostorderPage encode(PostorderPage page) {
    Wire.PostorderPage.Builder message =
        Wire.PostorderPage.newBuilder()
            .setPage(page.page())
            .setTable(page.table() + 1)
            .setOrigin(page.origin())
            .setFirstColumn(page.firstColumn());
    page.paa().forEach(number -> message.addPaa(number + 1));
    int origin = 0;
    for (PostorderPage.Interval interval : page.pia()) {
      message
          .addPia(interval.origin() - origin)
          .addPia(interval.first())
          .addPia(interval.count())
          .addPia(interval.exit());
      origin = interval.origin();
    }
    return message.build();
  }

  static PostorderPage decode(Wire.PostorderPage message, int exits) {
    List<PostorderPage.Interval> pia = new ArrayList<>();
    int origin = 0;
    for (int at = 0; at + GROUP <= message.getPiaCount(); at += GROUP) {
      origin += message.getPia(at);
      int exit = message.getPia(at + 3);
      if (exit < 0 || exit >= exits) {
        throw new IllegalArgumentException("no exit " + exit);
      }
      pia.add(
          new PostorderPage.Interval(origin, message.getPia(at + 1), message.getPia(at + 2), exit));
    }
    return new PostorderPage(
        message.getPage(),
        message.getTable() - 1,
        message.getOrigin(),
        message.getFirstColumn(),
        message.getPaaList().stream().map(number -> number - 1).toList(),
        pia);
  }
}
