/**
 * The ways in which the {@code onboard} program tells the driver. Each is a {@link
 * org.fingerpost.onboard.display.Display}.
 */
@NullMarked
package org.fingerpost.onboard.display;

import org.jspecify.annotations.NullMarked;
