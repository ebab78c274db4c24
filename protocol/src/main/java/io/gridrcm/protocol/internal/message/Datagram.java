package io.gridrcm.protocol.internal.message;

/** A message of an attempt that crosses the network by itself, and may be lost. All others ride in a {@link Frame}. */
public interface Datagram extends Message {}
