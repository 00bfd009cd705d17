/**
 * Files as people save them. {@link Table} reads every table that we take, whatever its encoding,
 * separator and spelling; {@link Xml} reads XML safely.
 */
@NullMarked
package org.fingerpost.central.formats.text;

import org.jspecify.annotations.NullMarked;
