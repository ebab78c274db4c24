package io.gridrcm.protocol.internal.message;

/** Marks what may cross the network. A message is immutable once sent, its arrays included. */
public interface Message {}
