/** The unit's ear: {@link Receiver}. */
@NullMarked
package org.fingerpost.onboard.radio;

import org.jspecify.annotations.NullMarked;
