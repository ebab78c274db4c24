package io.gridrcm.ordering;

import io.gridrcm.graph.Permutation;

/** A permutation, with what finding it showed about the graph. */
public final class Ordering {
    private final Permutation permutation;
    private final int components;
    private final int pseudoDiameter;

    Ordering(Permutation permutation, int components, int pseudoDiameter) {
        this.permutation = permutation;
        this.components = components;
        this.pseudoDiameter = pseudoDiameter;
    }

    public Permutation permutation() {
        return permutation;
    }

    /** The number of connected components, isolated vertices included. */
    public int components() {
        return components;
    }

    /** The depth of the deepest sweep: a lower bound on the largest diameter of a component. 0 without sweeps. */
    public int pseudoDiameter() {
        return pseudoDiameter;
    }
}
