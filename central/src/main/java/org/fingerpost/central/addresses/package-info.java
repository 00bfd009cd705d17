/**
 * What a driver can ask for. {@link AddressList} takes the houses and places of a {@link Survey},
 * finds the door of each, and gives it the column of the stretch of street that leads there.
 */
@NullMarked
package org.fingerpost.central.addresses;

import org.jspecify.annotations.NullMarked;
