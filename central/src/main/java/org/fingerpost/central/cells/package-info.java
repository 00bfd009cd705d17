/**
 * What every way of filling the tables shares. An {@link Engine} fills a {@link Section} of columns
 * row by row; each row is freed of loops and kept as runs; the result is {@link Cells}.
 */
@NullMarked
package org.fingerpost.central.cells;

import org.jspecify.annotations.NullMarked;
