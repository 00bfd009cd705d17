/** The central as a library: a {@link org.fingerpost.central.api.TableEngine} computes tables. */
@NullMarked
package org.fingerpost.central.api;

import org.jspecify.annotations.NullMarked;
