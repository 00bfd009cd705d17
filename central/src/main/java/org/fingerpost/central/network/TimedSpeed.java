package org.fingerpost.central.network;

/** A link's free-flow time during certain hours of the week, as under a school-hours limit. */
public record TimedSpeed(Schedule when, double freeFlowSeconds) {}
