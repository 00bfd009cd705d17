package org.fingerpost.protocol.frame;

/** What a datagram turned out to hold. */
public sealed interface Content permits Frame, DirectoryPage, Endorsement, Rejection {}
