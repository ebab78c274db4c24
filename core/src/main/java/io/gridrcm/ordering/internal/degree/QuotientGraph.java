package io.gridrcm.ordering.internal.degree;

import io.gridrcm.graph.internal.block.RefusedException;

/**
 * A graph during elimination, in no more room than it took at first. Its nodes are <i>variables</i>, which are still to
 * be eliminated, and <i>elements</i>, each of which stands for a clique of variables. An element lists its variables. A
 * variable lists its elements, oldest first, and then the variables that it has a plain edge to. A pivot turns into an
 * element and keeps its number. Lists may name nodes that are gone, until they are next pruned.
 */
final class QuotientGraph {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int LONG_LIST = 64; // from here on, a list has spare places
    private static final int ENTRIES_PER_SPARE = 8;
    private static final int START = 0;
    private static final int LENGTH = 1;
    private static final int DEGREE = 2;
    private static final int ELEMENTS = 3;
    private static final int FIELDS = 4;

    private final int[] headers; // a node's numbers lie together, so that one cache miss brings them all
    final int[] weight; // the vertices that a variable stands for, and 0 once it is no variable
    private final byte[] spare; // the free places after a variable's list
    int[] pool;
    int used; // the pool is free from here on

    /** The nodes from {@code variables} on are the elements that are there from the start. */
    QuotientGraph(int variables, int nodes, long entries) {
        long capacity = entries + entries / 4 + entries / ENTRIES_PER_SPARE + 2L * nodes + 1;
        long largest = Math.max(capacity, (long) FIELDS * nodes);
        if (largest > LARGEST_ARRAY) {
            throw new RefusedException("minimum degree needs an array of " + largest
                    + " numbers for this matrix, but the largest holds " + LARGEST_ARRAY);
        }
        headers = new int[FIELDS * nodes];
        weight = new int[variables];
        spare = new byte[variables];
        pool = new int[(int) capacity];
    }

    int variables() {
        return weight.length;
    }

    int nodes() {
        return headers.length / FIELDS;
    }

    /** Gives a variable its weight, and room for a list of that length. */
    void addVariable(int variable, int length) {
        weight[variable] = 1;
        setStart(variable, used);
        spare[variable] = length < LONG_LIST ? 0 : spareFor(length);
        used += length + spare[variable];
    }

    private static byte spareFor(int length) {
        return (byte) Math.min(Byte.MAX_VALUE, length / ENTRIES_PER_SPARE);
    }

    boolean hasSpare(int variable) {
        return length(variable) >= LONG_LIST && spare[variable] > 0;
    }

    /** Adds an element to a variable that has a spare place, and prunes nothing. */
    void appendElement(int variable, int element) {
        spare[variable]--;
        endElements(variable, start(variable) + elements(variable), start(variable) + length(variable), element);
    }

    /**
     * Adds an element to a list that pruning has shortened to those ends. A long one keeps some of the freed places.
     */
    void endPruning(int variable, int elementsEnd, int end, int element) {
        int length = length(variable);
        endElements(variable, elementsEnd, end, element);
        if (length >= LONG_LIST) {
            spare[variable] = (byte) Math.min(spareFor(length(variable)), spare[variable] + length - length(variable));
        }
    }

    private void endElements(int variable, int elementsEnd, int end, int element) {
        int start = start(variable);
        pool[end] = pool[elementsEnd];
        pool[elementsEnd] = element;
        setElements(variable, elementsEnd - start + 1);
        setLength(variable, end - start + 1);
    }

    /** Of the node's list in the pool. */
    int start(int node) {
        return headers[FIELDS * node + START];
    }

    void setStart(int node, int start) {
        headers[FIELDS * node + START] = start;
    }

    /** Of the node's list, and 0 for a node that is gone. */
    int length(int node) {
        return headers[FIELDS * node + LENGTH];
    }

    void setLength(int node, int length) {
        headers[FIELDS * node + LENGTH] = length;
    }

    /** A bound on the weight of a variable's neighbours, or the weight of an element's variables. */
    int degree(int node) {
        return headers[FIELDS * node + DEGREE];
    }

    void setDegree(int node, int degree) {
        headers[FIELDS * node + DEGREE] = degree;
    }

    /** How many lead the variable's list. */
    int elements(int variable) {
        return headers[FIELDS * variable + ELEMENTS];
    }

    void setElements(int variable, int elements) {
        headers[FIELDS * variable + ELEMENTS] = elements;
    }

    /** A number that the elimination keeps for each element. It takes the place of a variable's {@link #elements}. */
    int mark(int element) {
        return headers[FIELDS * element + ELEMENTS];
    }

    void setMark(int element, int mark) {
        headers[FIELDS * element + ELEMENTS] = mark;
    }

    /** The variable must have an element. */
    int newestElement(int variable) {
        return pool[start(variable) + elements(variable) - 1];
    }

    /**
     * Frees that many places after {@link #used}, at most one for each variable and one more. This may move every list.
     */
    void reserve(int places) {
        if (places <= pool.length - used) {
            return;
        }
        int[] packed = new int[pool.length];
        used = 0;
        for (int node = 0; node < nodes(); node++) {
            if (length(node) > 0) {
                System.arraycopy(pool, start(node), packed, used, length(node));
                setStart(node, used);
                used += length(node) + (node < weight.length && weight[node] != 0 ? spare[node] : 0);
            }
        }
        pool = packed;
    }
}
