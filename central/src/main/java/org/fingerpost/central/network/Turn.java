package org.fingerpost.central.network;

/** A way on from the end of a link, and the time that the turn itself takes. */
public record Turn(int toLink, double delaySeconds) {}
