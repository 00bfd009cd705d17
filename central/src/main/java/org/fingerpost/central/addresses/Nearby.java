package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds things by where they are on the {@link Plane}. */
final class Nearby<T> {
  private final List<T> things;
  private final STRtree tree = new STRtree();

  Nearby(List<T> things, Function<T, Envelope> box) {
    this.things = things;
    for (int i = 0; i < things.size(); i++) {
      tree.insert(box.apply(things.get(i)), i);
    }
    tree.build();
  }

  /** Those whose boxes come as near as this to a box. The order is the same every time. */
  List<T> within(Envelope box, double metres) {
    List<T> found = new ArrayList<>();
    tree.query(Plane.around(box, metres), index -> found.add(things.get((Integer) index)));
    return found;
  }
}
