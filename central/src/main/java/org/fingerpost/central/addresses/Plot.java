package org.fingerpost.central.addresses;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A site on the {@link Plane}. */
record Plot(Label label, Geometry shape) {
  Envelope box() {
    return shape.getEnvelopeInternal();
  }

  boolean isArea() {
    return shape.getDimension() == 2;
  }
}
