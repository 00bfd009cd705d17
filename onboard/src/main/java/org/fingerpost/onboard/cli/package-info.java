/** The {@code onboard} program: {@link OnboardCommand}. */
@NullMarked
package org.fingerpost.onboard.cli;

import org.jspecify.annotations.NullMarked;
