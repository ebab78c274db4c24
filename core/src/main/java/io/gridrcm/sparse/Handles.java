package io.gridrcm.sparse;

import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.operation.Free;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** A workspace's living handles, oldest first, so that a scope is a place in the list. Freed names are used again. */
final class Handles {
    private final Backend backend;
    private final List<Handle> living = new ArrayList<>();
    private final Deque<Integer> freedIds = new ArrayDeque<>();

    Handles(Backend backend) {
        this.backend = backend;
    }

    int size() {
        return living.size();
    }

    int nextId() {
        return freedIds.isEmpty() ? living.size() : freedIds.element();
    }

    void add(Handle handle) {
        freedIds.poll();
        living.add(handle);
    }

    /** Moves a handle forward to that place, unless it stands before it. */
    boolean moveTo(int place, Handle handle) {
        int at = living.lastIndexOf(handle);
        if (at >= place) {
            Collections.swap(living, place, at);
        }
        return at >= place;
    }

    void freeFrom(int place, Handle... kept) {
        int end = place;
        for (Handle handle : kept) {
            end += moveTo(end, handle) ? 1 : 0;
        }
        while (living.size() > end) {
            int id = living.remove(living.size() - 1).release();
            freedIds.push(id);
            backend.submit(new Free(id));
        }
    }
}
