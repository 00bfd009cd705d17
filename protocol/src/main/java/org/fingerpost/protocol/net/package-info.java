/** What the programs share of networking: the radio's addresses, and the guard of their pages. */
@NullMarked
package org.fingerpost.protocol.net;

import org.jspecify.annotations.NullMarked;
