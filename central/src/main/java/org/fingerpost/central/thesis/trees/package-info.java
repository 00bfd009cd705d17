/**
 * The tables of the thesis's chapter 4, which are made from shortest-path {@link Tree}s of one
 * departure time: {@link PostorderFill} and {@link RollingHorizon}.
 */
@NullMarked
package org.fingerpost.central.thesis.trees;

import org.jspecify.annotations.NullMarked;
