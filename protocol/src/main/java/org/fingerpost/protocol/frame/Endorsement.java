package org.fingerpost.protocol.frame;

import java.security.PublicKey;

/**
 * The root key's word that another key signs for it. Receivers are given only the root's public
 * key, so the signing key can be replaced over the air.
 *
 * @param serial an endorsement replaces all with a lower one
 */
public record Endorsement(long serial, PublicKey key) implements Content {}
