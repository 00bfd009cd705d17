package org.fingerpost.central.network;

import org.fingerpost.protocol.geo.Position;

/** A town or quarter that destinations near it are named after. */
public record Place(String name, Position position) {}
