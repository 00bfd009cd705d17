package org.fingerpost.protocol.frame;

import org.fingerpost.protocol.Stable;

/** Why a receiver dropped a datagram. */
@Stable
public enum Rejection implements Content {
  /** Not a datagram of ours, or one that contradicts itself. */
  MALFORMED,
  /** Altered, or signed with another key. */
  BAD_SIGNATURE,
  /** Of a format version, or a kind, that this release does not know. */
  UNKNOWN_VERSION,
  EXPIRED,
  /** Older than the frame of that junction, or the endorsement, that the receiver holds. */
  SUPERSEDED
}
