package io.gridrcm.protocol.internal.message;

/** A cell's receipt for a chunk of entries, which makes room for the next. */
public record EntriesTaken(AttemptId attempt, long chunk) implements Message {}
