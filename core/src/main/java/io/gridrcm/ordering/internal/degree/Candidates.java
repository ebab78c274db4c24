package io.gridrcm.ordering.internal.degree;

import java.util.Arrays;

/** The variables that may be the next pivot, in a list for each key. Of equal keys, the latest leaves first. */
final class Candidates {
    private static final int NONE = -1;

    private final int variables;
    private final int[] next; // of each variable, and then the first of each key
    private final int[] previous; // the place in next that names the variable
    private int lowest; // no list before this place has a variable

    Candidates(int variables, int largestKey) {
        this.variables = variables;
        next = new int[Math.addExact(variables + 1, largestKey)];
        previous = new int[variables];
        Arrays.fill(next, NONE);
        lowest = next.length;
    }

    void add(int variable, int key) {
        int head = variables + key;
        int first = next[head];
        next[variable] = first;
        previous[variable] = head;
        next[head] = variable;
        if (first != NONE) {
            previous[first] = variable;
        }
        lowest = Math.min(lowest, head);
    }

    void remove(int variable) {
        int after = next[variable];
        next[previous[variable]] = after;
        if (after != NONE) {
            previous[after] = previous[variable];
        }
    }

    /** There must be one. */
    int least() {
        while (next[lowest] == NONE) {
            lowest++;
        }
        return next[lowest];
    }
}
