/**
 * DDSP's jobs on an Apache Ignite cluster. A {@link org.fingerpost.central.workers.Worker} is a
 * member of it, and {@link org.fingerpost.central.workers.Cluster} is the central's way in.
 */
@NullMarked
package org.fingerpost.central.workers;

import org.jspecify.annotations.NullMarked;
