package io.gridrcm.job.internal.analysis;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import java.util.stream.Stream;

/** Whether entry (i, j) is an edge from i to j only. */
public enum Direction {
    AS_THE_INPUT_SAYS,
    DIRECTED,
    UNDIRECTED;

    private static final Parameter<Boolean> ONE_WAY = oneWay(
            "Entry (i, j) is an edge from i to j only: the default for an unsymmetric matrix or a file of arcs.");
    private static final Parameter<Boolean> BOTH_WAYS =
            Parameter.flag("undirected", "Every entry is an edge both ways, whatever the input says.");
    private static final Parameter<Boolean> NEVER_ONE_WAY =
            oneWay("Is refused, since this kernel takes every input as undirected.");

    static Stream<Parameter<?>> parameters(boolean takesDirected) {
        return Stream.of(takesDirected ? ONE_WAY : NEVER_ONE_WAY, BOTH_WAYS);
    }

    /** As in SciPy, {@code directed=false} asks for an undirected graph. */
    static Direction askedIn(Arguments arguments) {
        if (!arguments.has(ONE_WAY) || !arguments.get(ONE_WAY)) {
            return arguments.has(ONE_WAY) || arguments.get(BOTH_WAYS) ? UNDIRECTED : AS_THE_INPUT_SAYS;
        }
        if (arguments.get(BOTH_WAYS)) {
            throw new RefusedException("give --directed or --undirected, not both");
        }
        return DIRECTED;
    }

    private static Parameter<Boolean> oneWay(String description) {
        return Parameter.flag("directed", description).withoutFallback();
    }
}
