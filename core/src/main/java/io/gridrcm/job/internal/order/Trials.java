package io.gridrcm.job.internal.order;

import static java.util.Objects.requireNonNull;

import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.Stopwatch;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.fill.CountColumnFactor;
import io.gridrcm.ordering.internal.fill.OrderColumns;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.LoadedGraph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an order by each candidate, timed by itself, and in the end measures them all. */
final class Trials implements Kind.Program {
    private final LoadedGraph loaded;
    private final Matrix graph;
    private final @Nullable Matrix columns;
    private final List<Candidate> candidates;
    private final List<double[]> repeats = new ArrayList<>(); // the seconds of each candidate

    /** With {@code columns}, the matrix's own pattern, each order also has the factor of {@code A^T A}. */
    Trials(LoadedGraph loaded, @Nullable Matrix columns, List<Candidate> candidates) {
        this.loaded = loaded;
        this.graph = loaded.pattern();
        this.columns = columns;
        this.candidates = candidates;
    }

    @Override
    public Kind.Conclusion compute(Listener listener) {
        double[] seconds = new double[candidates.size()];
        List<Vector> found = new ArrayList<>();
        for (int k = 0; k < seconds.length; k++) {
            listener.advanced("ordering by " + candidates.get(k), (double) k / seconds.length);
            Stopwatch watch = new Stopwatch();
            found.add(find(candidates.get(k)));
            found.get(k).count(); // a grid computes only when it is asked something
            seconds[k] = watch.seconds();
        }
        repeats.add(seconds);
        return run -> report(found, run);
    }

    private Vector find(Candidate candidate) {
        return candidate.equals(Candidate.COLUMNS)
                ? OrderColumns.newOfOld(requireNonNull(columns))
                : MatrixOrder.of(graph, candidate.options()).newOfOld();
    }

    private void report(List<Vector> found, Run run) {
        run.listener().entered(Listener.Phase.MEASURING, 0);
        List<BestOrders.Order> orders = new ArrayList<>();
        orders.add(measure(BestOrders.INPUT, graph.workspace().indices(graph.rows()), 0));
        for (int k = 0; k < found.size(); k++) {
            int candidate = k;
            double[] times =
                    repeats.stream().mapToDouble(seconds -> seconds[candidate]).toArray();
            orders.add(measure(candidates.get(k).name(), found.get(k), Stopwatch.median(times)));
        }
        OrderFigures.describe(loaded, run).put("orders", orders).put("best", BestOrders.of(orders));
    }

    private BestOrders.Order measure(String name, Vector newOfOld, double seconds) {
        Measures measures = Measures.of(graph, newOfOld, true, false);
        return new BestOrders.Order(
                name,
                measures.envelope().bandwidth(),
                measures.envelope().profile(),
                requireNonNull(measures.cholesky()),
                columns == null ? null : CountColumnFactor.of(columns, newOfOld),
                seconds);
    }
}
