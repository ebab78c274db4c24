package io.gridrcm.protocol.internal.feed;

/** Takes a full chunk, and may block to slow the reader down. */
public interface Outlet {
    void send(int cell, int[] chunk);
}
