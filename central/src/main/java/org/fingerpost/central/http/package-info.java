/** The central's small {@link org.fingerpost.central.http.HttpServer}. */
@NullMarked
package org.fingerpost.central.http;

import org.jspecify.annotations.NullMarked;
