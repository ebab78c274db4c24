package io.gridrcm.cli;

import io.gridrcm.testing.TestGraph;

/** Small Matrix Market texts. */
final class Matrices {
    static final String BANNER = "%%MatrixMarket matrix coordinate pattern general\n";

    /** The path 0-2-3-1. From vertex 0, its oldOfNew is 1 3 2 0. */
    static final String PATH = textOf(TestGraph.parse(4, "0-2 2-3 3-1").mirrored());

    private Matrices() {}

    static String textOf(TestGraph graph) {
        StringBuilder text = new StringBuilder(BANNER + graph.rows() + " " + graph.rows() + " " + graph.from().length);
        for (int k = 0; k < graph.from().length; k++) {
            text.append('\n').append(graph.from()[k] + 1).append(' ').append(graph.to()[k] + 1);
        }
        return text.append('\n').toString();
    }
}
