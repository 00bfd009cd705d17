/**
 * Gets frames to their beacons: a {@link Publisher} sends each its share, by the {@link Roster}.
 */
@NullMarked
package org.fingerpost.central.publish;

import org.jspecify.annotations.NullMarked;
