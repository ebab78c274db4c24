package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.GREATER_OR_EQUAL;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.QUOTIENT;
import static io.gridrcm.sparse.Operator.SECOND;

import io.gridrcm.cut.Partition;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Checks a request for a partition, has {@link Multilevel} find one, and measures it. */
public final class Partitioning {
    private Partitioning() {}

    public static Partition of(LargeGraph graph, int parts, double imbalance, int effort) {
        try (Scope scope = graph.space().scope()) {
            check(graph, parts, imbalance);
            if (effort < 1 || effort > Partition.MAX_EFFORT) {
                throw new RefusedException("the effort " + effort + " is outside 1.." + Partition.MAX_EFFORT);
            }
            double mean = graph.weights().reduce(PLUS) / parts;
            int allowed = (int) Math.max(Math.ceil(mean), Math.floor(mean * (1 + imbalance)));
            int lightest = (int) Math.min(Math.floor(mean), Math.ceil(mean * Math.max(0, 1 - imbalance)));
            double heaviestVertex = graph.weights().reduce(MAX);
            if (heaviestVertex > allowed) {
                throw new RefusedException("no balance exists: a vertex weighs " + (long) heaviestVertex
                        + ", and each of " + parts + " parts may weigh " + allowed);
            }
            Vector partOf = scope.export(Multilevel.labels(
                    graph, new CutRequest(CutRequest.Goal.PARTITION, parts, lightest, allowed, effort, 0)));
            long[] weights = DoubleStream.of(
                            graph.weights().scatter(PLUS, partOf, parts).toArray(0))
                    .mapToLong(weight -> (long) weight)
                    .toArray();
            int[] sizes = DoubleStream.of(
                            partOf.apply(SECOND, 1).scatter(PLUS, partOf, parts).toArray(0))
                    .mapToInt(size -> (int) size)
                    .toArray();
            long heaviest = LongStream.of(weights).max().orElseThrow();
            if (heaviest > allowed) {
                throw new RefusedException("no balance was found: the heaviest of " + parts + " parts weighs "
                        + heaviest + ", and may weigh " + allowed + "; allow more imbalance");
            }
            long cut = (long) graph.cutEdges(partOf).reduce(PLUS) / 2;
            return new Partition(partOf, cut, mean > 0 ? (double) heaviest / mean - 1 : 0, weights, sizes);
        }
    }

    private static void check(LargeGraph graph, int parts, double imbalance) {
        int n = graph.vertices();
        if (parts < 1 || parts > n) {
            throw new RefusedException(n + " vertices cannot make " + parts + " parts, since none may be empty");
        }
        if (!(imbalance >= 0)) {
            throw new RefusedException("the imbalance is " + imbalance + ", but must be at least 0");
        }
        Vector whole = graph.weights()
                .select(EQUAL, graph.weights().apply(QUOTIENT, 1))
                .select(GREATER_OR_EQUAL, 0);
        if (graph.a().columns() != n || whole.length() != n || whole.count() != n) {
            throw new RefusedException(
                    "a partition needs a square matrix and a whole weight of at least 0 for each row, not " + graph.a()
                            + " and " + whole.count() + " such weights");
        }
        boolean weighted = graph.a().field() != Field.PATTERN;
        double edges = weighted
                ? graph.a().reduceRows(PLUS).reduce(PLUS)
                : (double) graph.a().count();
        if (weighted && !areWholeAndPositive(graph.a(), edges)) {
            throw new RefusedException(
                    "each edge needs a whole weight of at least 1; to ignore the values, give the pattern");
        }
        double total = Math.max(graph.weights().reduce(PLUS), edges);
        if (!(total <= Integer.MAX_VALUE)) {
            throw new RefusedException(
                    "the weights of the vertices, and those of the edges from both ends, may each add up to "
                            + Integer.MAX_VALUE + ", not " + (long) total + "; an edge without a weight counts 1");
        }
    }

    private static boolean areWholeAndPositive(Matrix a, double sum) {
        Scope scope = a.workspace().scope();
        try (scope) {
            return a.reduceRows(MIN).reduce(MIN) >= 1
                    && a.apply(QUOTIENT, 1).reduceRows(PLUS).reduce(PLUS) == sum;
        }
    }
}
