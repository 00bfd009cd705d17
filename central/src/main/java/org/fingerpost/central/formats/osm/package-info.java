/** OpenStreetMap as a network for cars. {@link OsmReader} reads PBF and XML. */
@NullMarked
package org.fingerpost.central.formats.osm;

import org.jspecify.annotations.NullMarked;
