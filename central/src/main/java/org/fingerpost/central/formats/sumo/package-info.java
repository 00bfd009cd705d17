/** The files of the SUMO traffic simulator: {@link SumoReader} for networks, and edge data. */
@NullMarked
package org.fingerpost.central.formats.sumo;

import org.jspecify.annotations.NullMarked;
