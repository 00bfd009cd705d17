/** Cuts a network into subnetworks with few links between them: {@link Partition}. */
@NullMarked
package org.fingerpost.central.partition;

import org.jspecify.annotations.NullMarked;
