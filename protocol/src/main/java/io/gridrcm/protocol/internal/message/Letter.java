package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A message with its address: a cell's number, {@link #DRIVER}, or {@link #toHost}. */
public record Letter(
        int to,
        @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME) Message message) implements Message {
    public static final int DRIVER = -1;

    /** A piece of a serialized letter that is too large for a frame, a character for each byte. */
    public record Fragment(String bytes, boolean last) implements Message {}

    /** The address of the actor that hosts the cells on that node of the plan. */
    public static int toHost(int node) {
        return -2 - node;
    }
}
