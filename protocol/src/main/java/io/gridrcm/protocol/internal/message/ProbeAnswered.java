package io.gridrcm.protocol.internal.message;

/** How many messages a cell has dealt with, and a peer whose parcel it awaits, or -1. */
public record ProbeAnswered(int cell, long handled, int missingSender) implements Message {}
