/** DDSP as section 2.3.2 of the thesis has it, with the heuristics of 3.3: see {@link Ddsp1993}. */
@NullMarked
package org.fingerpost.central.thesis.ddsp1993;

import org.jspecify.annotations.NullMarked;
