package io.gridrcm.cli.internal.engine;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.engine.Comparison.Candidate;
import io.gridrcm.cli.internal.engine.Comparison.Order;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Progress;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.ordering.internal.fill.ColumnPattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds and measures the orders of a {@link Comparison}. */
public final class Trials {
    private final Graph graph;
    private final @Nullable ColumnPattern columns;
    private final Set<Candidate> candidates;
    private final Options options;

    /**
     * Loads the matrix. Its columns count only if its pattern is not symmetric, or their order is asked for.
     *
     * @param asked if none are, all that suit the matrix are tried
     */
    public Trials(MatrixFile file, Set<Candidate> asked, int threads, Activity activity) throws IOException {
        graph = GraphLoader.load(file, threads, activity);
        columns = graph.wasSymmetrised() || asked.contains(Candidate.COLUMNS)
                ? ColumnPattern.of(Watched.reading(FileMatrix.patternOf(file), activity), threads)
                : null;
        candidates = asked.isEmpty()
                ? EnumSet.range(Candidate.RCM, columns == null ? Candidate.FILL : Candidate.COLUMNS)
                : asked;
        options = Options.defaults().withThreads(threads);
    }

    public Graph graph() {
        return graph;
    }

    /** Whether each order will have its {@link Order#ata}. */
    public boolean measuresColumns() {
        return columns != null;
    }

    /** Orders by each candidate, that many times, and tells the listener of each order as it is found. */
    public List<Order> run(int repeat, Consumer<Order> listener) {
        List<Order> orders =
                new ArrayList<>(List.of(measure(Comparison.INPUT, Permutation.identity(graph.vertices()), 0)));
        listener.accept(orders.get(0));
        for (Candidate candidate : candidates) {
            Stopwatch.Timed<Permutation> found = Stopwatch.medianOf(repeat, () -> find(candidate));
            Order order = measure(candidate.toString(), found.result(), found.seconds());
            orders.add(order);
            listener.accept(order);
        }
        return orders;
    }

    private Permutation find(Candidate candidate) {
        return switch (candidate) {
            case COLUMNS -> requireNonNull(columns).order(Progress.NONE);
            case REFINE ->
                Reorder.order(graph, options.withRefinement(Options.DEFAULT_EFFORT))
                        .permutation();
            default ->
                Reorder.order(graph, options.withMethod(Method.valueOf(candidate.name())))
                        .permutation();
        };
    }

    private Order measure(String name, Permutation permutation, double seconds) {
        Envelope envelope = Envelope.of(graph, permutation);
        return new Order(
                name,
                envelope.bandwidth(),
                envelope.profile(),
                Cholesky.of(graph, permutation),
                columns == null ? null : columns.factor(permutation),
                seconds);
    }
}
