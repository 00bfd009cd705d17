/**
 * The central as a service. {@link Service} wires it up; reports come in through {@link Intake}
 * from HTTP, MQTT and a folder.
 */
@NullMarked
package org.fingerpost.central.service;

import org.jspecify.annotations.NullMarked;
