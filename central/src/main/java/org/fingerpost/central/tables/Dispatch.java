package org.fingerpost.central.tables;

import org.jspecify.annotations.Nullable;

/**
 * What goes to the beacons at one time: a new cycle, a patch, or a cycle with a patch.
 *
 * @param whole for every beacon that the patch is not for; null if those keep what they have
 * @param closures null if the sender knows nothing of them
 */
public record Dispatch(
    @Nullable Broadcast whole, @Nullable Patch patch, @Nullable ClosureList closures) {
  public Dispatch(@Nullable Broadcast whole, @Nullable Patch patch) {
    this(whole, patch, null);
  }
}
