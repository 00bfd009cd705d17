/** What the demo shows: a running {@link Commentary}, and a map. */
@NullMarked
package org.fingerpost.hil.demo;

import org.jspecify.annotations.NullMarked;
