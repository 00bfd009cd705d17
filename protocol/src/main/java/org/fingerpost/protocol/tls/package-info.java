/** Mutual TLS. {@link org.fingerpost.protocol.tls.Credentials} is what one machine needs for it. */
@NullMarked
package org.fingerpost.protocol.tls;

import org.jspecify.annotations.NullMarked;
