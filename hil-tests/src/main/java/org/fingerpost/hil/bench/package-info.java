/**
 * Measures an engine: its speed beside the plain searches, and the {@link Accuracy} of its frames.
 */
@NullMarked
package org.fingerpost.hil.bench;

import org.jspecify.annotations.NullMarked;
