package org.fingerpost.central.network;

import org.fingerpost.protocol.geo.Polyline;
import org.jspecify.annotations.Nullable;

/**
 * A road from one node to the next, in one direction.
 *
 * @param shape null where the link is straight, or the network has no coordinates
 */
public record Link(
    String id,
    int from,
    int to,
    double freeFlowSeconds,
    double metres,
    Road road,
    @Nullable Polyline shape) {}
