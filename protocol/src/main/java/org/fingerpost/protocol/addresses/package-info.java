/** What a driver can ask for: an {@link Address}, and the index in the atlas that finds it. */
@NullMarked
package org.fingerpost.protocol.addresses;

import org.jspecify.annotations.NullMarked;
