/**
 * The link from the central to its beacons: {@link MqttConnection}, and the names of the topics.
 */
@NullMarked
package org.fingerpost.protocol.mqtt;

import org.jspecify.annotations.NullMarked;
