/** The TNTP files of transport research. {@link TntpReader} reads the network. */
@NullMarked
package org.fingerpost.central.formats.tntp;

import org.jspecify.annotations.NullMarked;
