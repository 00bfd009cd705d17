/**
 * Everything that is read from or written to a file. {@link NetworkReader} recognises a network by
 * its content; the packages below hold the larger formats.
 */
@NullMarked
package org.fingerpost.central.formats;

import org.jspecify.annotations.NullMarked;
