/**
 * Repeats the experiments of the thesis. {@link Study} runs them; each gives {@link Exhibit}s, and
 * some give a {@link Verdict} on one of its conclusions.
 */
@NullMarked
package org.fingerpost.hil.study;

import org.jspecify.annotations.NullMarked;
