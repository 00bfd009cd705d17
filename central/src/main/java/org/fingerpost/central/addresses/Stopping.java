package org.fingerpost.central.addresses;

/** Whether a trip can end on a road. */
public enum Stopping {
  EASY,

  /** As on a bridge or a trunk road, which many doors lie near and few open on to. */
  AWKWARD,

  NEVER
}
