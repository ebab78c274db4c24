package io.gridrcm.job.internal.analysis;

import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Summary;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Histogram;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Summary} from scalars, so that no vector leaves its workspace. */
final class SummaryBuilder {
    private static final int TOP = 10;
    private static final int BINS = 20;

    private final Operands operands;
    private final long edges;
    private final boolean directed;
    private final boolean weighted;
    private final @Nullable String weightColumn;
    private final Map<String, Number> figures = new LinkedHashMap<>();

    SummaryBuilder(Operands operands, long edges, boolean directed, boolean weighted, @Nullable String weightColumn) {
        this.operands = operands;
        this.edges = edges;
        this.directed = directed;
        this.weighted = weighted;
        this.weightColumn = weightColumn;
    }

    SummaryBuilder count(String name, double value) {
        figures.put(name, Double.isFinite(value) ? (long) value : 0);
        return this;
    }

    /** Leaves out the extreme of no values. */
    SummaryBuilder figure(String name, double value) {
        if (Double.isFinite(value)) {
            figures.put(name, value);
        }
        return this;
    }

    /** Ends with figures alone. */
    Summary build() {
        return new Summary(edges, directed, weighted, weightColumn, figures, "", List.of(), List.of());
    }

    /** Ends with the highest entries of a single finite column, and the histogram of all. */
    Summary ranking(String heading, Vector values, boolean whole) throws IOException {
        int[] highest = values.apply(Operator.TIMES, -1).lowest(TOP);
        List<String> names = operands.names(highest);
        List<Summary.Ranked> top = IntStream.range(0, highest.length)
                .mapToObj(k ->
                        new Summary.Ranked(names.get(k), values.get(highest[k]).orElseThrow()))
                .toList();
        return new Summary(
                edges,
                directed,
                weighted,
                weightColumn,
                figures,
                heading,
                top,
                top.isEmpty() ? List.of() : histogram(values, whole));
    }

    private List<Summary.Bin> histogram(Vector values, boolean whole) {
        double least = values.reduce(Operator.MIN);
        double range = values.reduce(Operator.MAX) - least;
        double width = whole ? Math.ceil((range + 1) / BINS) : range / BINS;
        int bins = width > 0 ? (int) Math.min(BINS, range / width + 1) : 1;
        Histogram histogram = new Histogram(Workspaces.idOf(values), least, width, bins);
        List<int[]> answers = Workspaces.backendOf(values).ask(histogram);
        return IntStream.range(0, bins)
                .mapToObj(bin -> new Summary.Bin(histogram.start(bin), Histogram.total(bin, answers)))
                .toList();
    }
}
