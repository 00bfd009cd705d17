/**
 * Routing tables as they travel: {@link CellTable} holds rolling-horizon rows as runs of columns.
 */
@NullMarked
package org.fingerpost.protocol.table;

import org.jspecify.annotations.NullMarked;
