/**
 * The methods of Farkas's thesis (MIT, 1993) as it describes them, apart from the default path. The
 * packages below hold its DDSP and its tables; {@link MainRoads} is one of its heuristics.
 */
@NullMarked
package org.fingerpost.central.thesis;

import org.jspecify.annotations.NullMarked;
