package io.gridrcm.ordering.internal;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An order of a graph that lies in a workspace, by any method and on any back end. */
public record MatrixOrder(Vector newOfOld, int components, int pseudoDiameter) {
    /**
     * Takes a symmetric pattern without a diagonal. The options' threads are not used, and the input's order is never
     * kept. Their listener may be a {@link SweepProgress}.
     *
     * @throws RefusedException on several cells, if the options {@linkplain Options#needsOneMachine need one}
     */
    public static MatrixOrder of(Matrix graph, Options options) {
        checkStart(options.start(), graph.rows());
        int cells = Workspaces.backendOf(graph).cells();
        if (cells == 1) {
            return OrderWhole.of(graph, options);
        }
        if (options.needsOneMachine()) {
            throw new RefusedException(
                    whyOneCell(options) + ", so they need a 1x1 grid, not one of " + cells + " cells");
        }
        return options.method().program().orderOnGrid(graph, options);
    }

    /** The reason for options that {@linkplain Options#needsOneMachine need one cell}, as a clause. */
    private static String whyOneCell(Options options) {
        boolean forFill = options.method().reducesFill();
        Stream<String> methods = Stream.of(Method.values())
                .filter(method -> method.reducesFill() == forFill)
                .filter(method -> Options.defaults().withMethod(method).needsOneMachine())
                .map(Method::toString);
        String names = options.withKeepBetter(false).needsOneMachine()
                ? Stream.concat(forFill ? Stream.of() : Stream.of("refine"), methods)
                        .collect(Collectors.joining(" and "))
                : options.method() + " and keepBetter together";
        return names + " need the whole graph on one node";
    }

    /** Refuses a start vertex that the graph lacks. */
    public static void checkStart(Start start, int vertices) {
        if (start instanceof Start.Vertex given && given.index() >= vertices) {
            throw new IllegalArgumentException("the start vertex " + given.index() + " is outside a matrix of "
                    + vertices + " rows, counted from 0");
        }
    }
}
