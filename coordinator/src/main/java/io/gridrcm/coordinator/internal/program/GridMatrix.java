package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.Cells;
import io.gridrcm.cut.internal.NestedDissection;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A matrix that lies in the cells of a grid, and what can be asked of it. Nothing here holds a dense vector. */
public final class GridMatrix {
    private static final int MOST_CHUNKS_A_STRETCH = 4;

    /** What an ordering found, and what it cost. */
    public record Ordered(int components, int pseudoDiameter, double seconds, GridFigures figures) {}

    /** Takes consecutive stretches of a permutation. */
    public interface Stretches {
        void accept(int[] values) throws IOException;
    }

    private final Cells grid;
    private final List<Outcome.Sealed> blocks;
    private final Map<Boolean, List<Outcome.Measured>> measured = new HashMap<>(); // by whether reordered

    /** Seals a grid that has been given all its entries. */
    public GridMatrix(Cells loaded) {
        grid = loaded;
        blocks = loaded.seal();
    }

    public long edges() {
        return blocks.stream().mapToLong(Outcome.Sealed::entries).sum() / 2;
    }

    public boolean wasSymmetrised() {
        return blocks.stream().anyMatch(Outcome.Sealed::symmetrised);
    }

    /** Orders the matrix that many times by any method, and returns the run of median time. */
    public Ordered order(Workspace space, Options options, int repeat, GridProgress progress) {
        return options.method() == Method.ND && blocks.size() > 1
                ? orderBy(space, NestedDissection::newOfOld, repeat)
                : order(options, repeat, progress);
    }

    /** The same without the algebra: by sweeps, or by any method on a grid of one cell. */
    public Ordered order(Options options, int repeat, GridProgress progress) {
        return medianOf(repeat, () -> new GridOrdering(grid, progress).run(options, blocks));
    }

    /** The same by a program over the algebra, which is given the graph's pattern and returns {@code newOfOld}. */
    public Ordered orderBy(Workspace space, Function<Matrix, Vector> program, int repeat) {
        return medianOf(repeat, () -> new ProgramOrdering(grid, space).run(program, blocks));
    }

    /** Bandwidth and profile in the input's order, or in the one just found. */
    public Envelope measure(boolean reordered) {
        List<Outcome.Measured> parts = measured(reordered);
        return new Envelope(
                parts.stream().mapToInt(Outcome.Measured::bandwidth).max().orElseThrow(),
                parts.stream().mapToLong(Outcome.Measured::profile).sum());
    }

    /** Where the entries lie in the input's order, or in the one just found. */
    public Density density(boolean reordered) {
        int[] counts = measured(reordered).get(0).counts().values();
        return new Density(grid.plan().layout().vertices()).add(counts);
    }

    /** Drops the order just found for the input's own. */
    public void restoreInputOrder() {
        grid.perform(new Task.Restore());
        measured.put(true, measured(false));
    }

    /** Streams {@code oldOfNew}, or {@code newOfOld} if inverse, in stretches of about one message from each cell. */
    public void fetch(boolean inverse, Stretches out) throws IOException {
        int vertices = grid.plan().layout().vertices();
        int stretch = grid.plan().tuning().chunkInts() / 2 * Math.min(blocks.size(), MOST_CHUNKS_A_STRETCH);
        int from = 0;
        while (from < vertices) {
            int[] values = new int[Math.min(stretch, vertices - from)];
            for (Outcome.Slice slice : grid.perform(new Task.Fetch(inverse, from, values.length))) {
                int[] pairs = slice.pairs().values();
                for (int at = 0; at < pairs.length; at += 2) {
                    values[pairs[at] - from] = pairs[at + 1];
                }
            }
            out.accept(values);
            from += values.length;
        }
    }

    /**
     * Hands the order just found to the algebra, as {@code oldOfNew} in this grid's workspace. That frees the graph, so
     * nothing more can be asked of this.
     */
    public Vector toVector(Workspace space) {
        int vertices = grid.plan().layout().vertices();
        try (Scope scope = space.scope()) {
            Vector newOfOld = space.empty(vertices);
            newOfOld.count(); // the cells must have the empty vector before they replace it
            grid.perform(new Task.Adopt(Workspaces.access().idOf(newOfOld)));
            return scope.export(space.indices(vertices).scatter(Operator.MIN, newOfOld, vertices));
        }
    }

    /** One pass of the cells serves both {@link #measure} and {@link #density}. */
    private List<Outcome.Measured> measured(boolean reordered) {
        return measured.computeIfAbsent(reordered, which -> grid.perform(new Task.Measure(which)));
    }

    private Ordered medianOf(int repeat, Supplier<Ordered> run) {
        measured.remove(true);
        List<Ordered> runs = new ArrayList<>();
        while (runs.size() < repeat) {
            runs.add(run.get());
        }
        runs.sort(Comparator.comparingDouble(Ordered::seconds));
        return runs.get(repeat / 2);
    }
}
