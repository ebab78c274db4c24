package io.gridrcm.coordinator.internal.program;

import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.ordering.internal.search.FarVertices;
import io.gridrcm.ordering.internal.search.LevelStructure;
import io.gridrcm.protocol.internal.message.Outcome;
import java.util.List;
import java.util.function.ToIntFunction;

/** A sweep, put together from the cells' parts. */
record GridSweep(int depth, int width, int bandwidth, int visited, FarVertices far, Outcome.Walked walked)
        implements LevelStructure {
    /** The second half of REDUCE: the far vertices are the lowest keys that the deepest cells offer. */
    static GridSweep reduce(List<Outcome.Swept> parts, int farVertices) {
        int depth = highest(parts, Outcome.Swept::depth);
        FarVertices far = new FarVertices();
        far.restart(farVertices);
        parts.stream()
                .filter(part -> part.depth() == depth)
                .forEach(part -> part.farKeys().forEach(far::offer));
        return new GridSweep(
                depth,
                highest(parts, Outcome.Swept::width),
                highest(parts, Outcome.Swept::bandwidth),
                parts.stream().mapToInt(Outcome.Swept::visited).sum(),
                far,
                parts.get(0).walked());
    }

    /** One for each level that was not walked, and those that the walks took. */
    int supersteps() {
        return depth + 1 - walked.levels() + walked.supersteps();
    }

    @Override
    public int farVertex(int rank) {
        return Keys.vertex(far.key(rank));
    }

    @Override
    public int farVertices() {
        return far.size();
    }

    private static int highest(List<Outcome.Swept> parts, ToIntFunction<Outcome.Swept> figure) {
        return parts.stream().mapToInt(figure).max().orElseThrow();
    }
}
