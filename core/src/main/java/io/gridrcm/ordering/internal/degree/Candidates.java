package io.gridrcm.ordering.internal.degree;

/** The variables that may be the next pivot, in a list for each key. Of equal keys, the latest leaves first. */
final class Candidates {
    private final int variables;
    private final int[] links; // the next and the previous in a ring, for each variable and then for each key
    private int lowest; // no ring before this key's has a variable

    Candidates(int variables, int largestKey) {
        this.variables = variables;
        links = new int[Math.multiplyExact(2, Math.addExact(variables + 1, largestKey))];
        for (int head = 2 * variables; head < links.length; head += 2) {
            links[head] = head;
        }
        lowest = links.length;
    }

    void add(int variable, int key) {
        int head = 2 * (variables + key);
        int first = links[head];
        links[2 * variable] = first;
        links[2 * variable + 1] = head;
        links[head] = 2 * variable;
        links[first + 1] = 2 * variable;
        lowest = Math.min(lowest, head);
    }

    void remove(int variable) {
        int next = links[2 * variable];
        int previous = links[2 * variable + 1];
        links[previous] = next;
        links[next + 1] = previous;
    }

    /** There must be one. */
    int least() {
        while (links[lowest] == lowest) {
            lowest += 2;
        }
        return links[lowest] >> 1;
    }
}
