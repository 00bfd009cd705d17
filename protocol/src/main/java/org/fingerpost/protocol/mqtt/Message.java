package org.fingerpost.protocol.mqtt;

/**
 * One MQTT message.
 *
 * @param retained whether it was waiting at the broker, and so may be old
 */
public record Message(String topic, byte[] payload, boolean retained) {}
