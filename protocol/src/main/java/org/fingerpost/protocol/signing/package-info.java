/**
 * Ed25519 signatures and the files that keys are kept in. {@link Verifier} is what receivers use.
 */
@NullMarked
package org.fingerpost.protocol.signing;

import org.jspecify.annotations.NullMarked;
