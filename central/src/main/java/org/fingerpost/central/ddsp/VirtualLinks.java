package org.fingerpost.central.ddsp;

import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;

/** What steps 1 and 3 found out about one subnetwork. Immutable. */
public final class VirtualLinks {
  private final CutsetLinks fromEntries;
  private final NodeLinks fromStops;

  VirtualLinks(CutsetLinks fromEntries, NodeLinks fromStops) {
    this.fromEntries = fromEntries;
    this.fromStops = fromStops;
  }

  CutsetLinks fromEntries() {
    return fromEntries;
  }

  NodeLinks fromStops() {
    return fromStops;
  }

  public Packer pack(Packer out) {
    return out.floats(fromEntries.seconds())
        .floats(fromStops.seconds())
        .bytes(fromStops.firstExits());
  }

  public static VirtualLinks unpack(Subnetwork subnetwork, Unpacker in) {
    return new VirtualLinks(
        new CutsetLinks(subnetwork, in.floats()),
        new NodeLinks(subnetwork, in.floats(), in.bytes()));
  }
}
