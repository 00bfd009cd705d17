/**
 * What goes on the air: a {@link Frame} for each junction and the pages of the {@link Directory}.
 * {@link DatagramWriter} signs them and {@link DatagramReader} verifies them.
 */
@NullMarked
package org.fingerpost.protocol.frame;

import org.jspecify.annotations.NullMarked;
