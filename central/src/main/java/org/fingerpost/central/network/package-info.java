/**
 * The roads. A {@link Network} is what a file says: nodes, links and turn rules. A {@link
 * RoadGraph} is the same as vertices and arcs, in which every path is a legal one.
 */
@NullMarked
package org.fingerpost.central.network;

import org.jspecify.annotations.NullMarked;
