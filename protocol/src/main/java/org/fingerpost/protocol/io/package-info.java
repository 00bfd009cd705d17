/** What every program needs at its edges: {@link InputException}, safe files and safe text. */
@NullMarked
package org.fingerpost.protocol.io;

import org.jspecify.annotations.NullMarked;
