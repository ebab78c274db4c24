package io.gridrcm.job.internal.order;

import static java.util.Objects.requireNonNull;

import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.job.internal.partition.PartitionKind;
import io.gridrcm.job.internal.partition.Parts;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.LoadedGraph;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Orders a graph's vertices, perhaps part by part. Without its cut edges, a graph is its parts side by side, so one
 * ordering of that serves them all, and a sort by part brings each together.
 */
final class VertexOrdering implements Kind.Program {
    private final Operands operands;
    private final Reordering reordering;
    private final Options options;
    private final LoadedGraph loaded;
    private final Matrix graph;
    private final @Nullable Supplier<Parts.Found> partitioner;

    VertexOrdering(Operands operands, Arguments arguments, Options options) throws IOException {
        this.operands = operands;
        reordering = new Reordering(operands, arguments);
        this.options = options;
        loaded = reordering.loadGraph();
        graph = loaded.pattern();
        partitioner = arguments.has(OrderParameters.PARTS) ? loadWeights(PartitionKind.partsIn(arguments)) : null;
    }

    private Supplier<Parts.Found> loadWeights(Parts parts) throws IOException {
        Matrix weighted = parts.weightedGraph(operands).orElse(graph);
        Optional<Matrix> vertexWeights = operands.weights(Operand.MATRIX, Weighted.VERTICES);
        return () -> parts.of(weighted, vertexWeights);
    }

    @Override
    public Kind.Conclusion compute(Listener listener) {
        Trial trial = new Trial(listener);
        trial.costs = Workspaces.backendOf(graph).costOf(trial).orElse(null);
        return trial;
    }

    /** One run of the ordering, and what it found. */
    private final class Trial implements Runnable, Kind.Conclusion {
        private final Listener listener;
        private @Nullable MatrixOrder order;
        private @Nullable Division parts;
        private @Nullable GridFigures costs;

        Trial(Listener listener) {
            this.listener = listener;
        }

        @Override
        public void run() {
            Options watched = options.withProgress(new OrderProgress(listener, options.method(), graph.rows()));
            if (partitioner == null) {
                order = MatrixOrder.of(graph, watched);
                return;
            }
            Parts.Found found = partitioner.get();
            Vector partOf = found.partOf();
            MatrixOrder inside = MatrixOrder.of(graph.select(partOf, Operator.EQUAL, partOf), watched);
            order = new MatrixOrder(
                    partOf.sortperm(inside.newOfOld()), OrderFigures.components(graph), inside.pseudoDiameter());
            parts = found.division();
        }

        @Override
        public void conclude(Run run) throws IOException {
            MatrixOrder found = requireNonNull(order);
            reordering.keepOnly(run, graph, found.newOfOld());
            if (!run.wantsFigures() && !options.keepBetter()) {
                reordering.give(found.newOfOld(), run);
                return;
            }
            run.listener().entered(Listener.Phase.MEASURING, 0);
            OrderFigures.describe(loaded, run)
                    .put("components", found.components())
                    .put("pseudoDiameter", found.pseudoDiameter());
            boolean withFactor = options.method().reducesFill();
            List<Measures> measures =
                    Measures.beforeAndAfter(graph, found.newOfOld(), withFactor, run.wants(Result.SPY));
            Measures before = measures.get(0);
            Measures after = measures.get(1);
            Verdict verdict = new Verdict(run, options.keepBetter());
            boolean keepsInput = parts == null && verdict.keepsInput(options.method(), before, after);
            after = keepsInput ? before : after;
            run.report()
                    .put("before", OrderFigures.of(before))
                    .put("after", OrderFigures.of(after))
                    .put("partition", parts);
            if (costs != null) {
                run.report().putAll(costs);
            } else {
                run.report().put("engine", options.kernel().toString());
            }
            run.give(Result.SPY, new Result.OfOrders(List.of(before, after)));
            reordering.give(keepsInput ? operands.space().indices(graph.rows()) : found.newOfOld(), run);
        }
    }
}
