/**
 * Arrays as bytes, for the jobs that travel between processes. {@link
 * org.fingerpost.central.packing.Packer} writes them. Nothing in this form is ever stored, and both
 * ends are the same release.
 */
@NullMarked
package org.fingerpost.central.packing;

import org.jspecify.annotations.NullMarked;
