/** Folders in the General Modeling Network Specification. {@link GmnsReader} reads one. */
@NullMarked
package org.fingerpost.central.formats.gmns;

import org.jspecify.annotations.NullMarked;
