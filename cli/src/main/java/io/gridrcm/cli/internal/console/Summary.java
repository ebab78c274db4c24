package io.gridrcm.cli.internal.console;

import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.ColumnReport;
import io.gridrcm.formats.internal.report.Quality;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.Statistics;
import io.gridrcm.job.internal.Summary.Ranked;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.sparse.internal.GridFigures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Lays a report out for a person, as labelled lines. */
public final class Summary {
    private final List<String> lines = new ArrayList<>();

    Summary() {}

    public static String of(Report report, String output) {
        Summary summary = new Summary();
        summary.report(report);
        summary.line("output", output);
        return summary.text();
    }

    public static String of(KindReport report, String output) {
        Summary summary = new Summary();
        summary.report(report);
        summary.line("output", output);
        return summary.text();
    }

    public static String of(ColumnReport report, String output) {
        Summary summary = new Summary();
        summary.line(
                "matrix",
                count(report.rows(), "row") + ", " + count(report.columns(), "column") + ", "
                        + grouped(report.entries()) + (report.entries() == 1 ? " entry" : " entries"));
        summary.change(report.before().cholesky(), report.after().cholesky());
        summary.line("", "both of A^T A");
        summary.line("engine", report.engine());
        summary.seconds(report.seconds());
        summary.line("output", output);
        return summary.text();
    }

    /** Names the files that a cluster's nodes wrote. */
    public static String onNodes(List<String> files) {
        return String.join(
                        " to ",
                        files.size() > 2
                                ? List.of(files.get(0), files.get(files.size() - 1))
                                : List.of(String.join(" and ", files)))
                + " under the output root";
    }

    public static String of(Statistics statistics) {
        Summary summary = new Summary();
        summary.matrix(statistics.rows(), statistics.edges(), statistics.components());
        Statistics.Degrees degrees = statistics.degrees();
        summary.line(
                "degree",
                grouped(degrees.min()) + " to " + grouped(degrees.max()) + ", mean " + fixed(degrees.mean(), 1));
        summary.line("bandwidth", figure(statistics, order -> grouped(order.bandwidth())));
        summary.line("", "no order can go below " + grouped(statistics.bandwidthLowerBound()));
        summary.line("profile", figure(statistics, order -> grouped(order.profile())));
        summary.line(
                "wavefront",
                "max " + figure(statistics, order -> grouped(order.wavefront().max())));
        summary.line(
                "",
                "rms "
                        + figure(
                                statistics,
                                order -> grouped(fixed(order.wavefront().rms(), 1))));
        summary.line(
                "cholesky",
                "nonzeros "
                        + figure(statistics, order -> grouped(order.cholesky().nonzeros())));
        summary.line(
                "",
                "flops "
                        + figure(
                                statistics,
                                order -> grouped(order.cholesky().flops().toString())));
        summary.line(
                "tree",
                "height " + figure(statistics, order -> grouped(order.tree().height())));
        summary.line(
                "",
                "supernodes " + figure(statistics, order -> grouped(order.tree().supernodes())));
        return summary.text();
    }

    void report(Report report) {
        matrix(report.rows(), report.edges(), report.components());
        Division parts = report.partition();
        if (parts != null) {
            line(
                    "partition",
                    count(parts.sizes().size(), "part") + ", cut "
                            + readable(parts.cut().doubleValue()) + ", imbalance " + fixed(parts.imbalance(), 3));
        }
        change(report.before(), report.after());
        GridFigures grid = report.grid();
        line("engine", grid == null ? report.engine() : describe(grid));
        seconds(report.seconds());
        if (grid != null) {
            timeShares(grid);
        }
    }

    void report(KindReport report) {
        if (report.summary() == null) {
            line(
                    "result",
                    grouped(report.rows()) + " x " + grouped(report.columns()) + ", " + grouped(report.entries())
                            + (report.entries() == 1 ? " entry" : " entries"));
        } else {
            graph(report.rows(), report.summary());
            report.summary().figures().forEach((name, figure) -> line(name, readable(figure.doubleValue())));
            top(report.summary().ranking(), report.summary().top());
        }
        line("engine", report.grid() == null ? report.engine() : "grid " + report.grid());
        KindReport.Seconds seconds = report.seconds();
        line(
                "seconds",
                "read " + fixed(seconds.read(), 3) + ", compute " + fixed(seconds.compute(), 3) + ", total "
                        + fixed(seconds.total(), 3));
    }

    private void graph(int rows, io.gridrcm.job.internal.Summary graph) {
        Boolean directed = graph.directed();
        String direction = directed == null ? "" : directed ? ", directed" : ", undirected";
        line("graph", count(rows, "row") + ", " + count(graph.edges(), "edge") + direction);
        if (Boolean.TRUE.equals(graph.weighted())) {
            line("weights", graph.weightColumn() == null ? "the file's values" : "column " + graph.weightColumn());
        }
    }

    private void top(String ranking, List<Ranked> top) {
        if (top.isEmpty()) {
            return;
        }
        String heading = "vertex";
        int width = top.stream().mapToInt(ranked -> ranked.vertex().length()).reduce(heading.length(), Math::max) + 2;
        line("highest", heading + " ".repeat(width - heading.length()) + ranking);
        for (Ranked ranked : top) {
            line("", ranked.vertex() + " ".repeat(width - ranked.vertex().length()) + readable(ranked.value()));
        }
    }

    /** A whole number in full, and any other to six digits. */
    private static String readable(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 0x1p53;
        return whole
                ? grouped((long) number)
                : Double.toString(
                        BigDecimal.valueOf(number).round(new MathContext(6)).doubleValue());
    }

    String text() {
        return String.join("\n", lines);
    }

    private static String figure(Statistics statistics, Function<Statistics.Measures, String> text) {
        Statistics.Measures after = statistics.after();
        return text.apply(statistics.before()) + (after == null ? "" : " -> " + text.apply(after));
    }

    private void matrix(int rows, long edges, int components) {
        line("matrix", count(rows, "row") + ", " + count(edges, "edge") + ", " + count(components, "component"));
    }

    private void change(Quality before, Quality after) {
        if (before.cholesky() != null && after.cholesky() != null) {
            change(before.cholesky(), after.cholesky());
        }
        line("bandwidth", grouped(before.bandwidth()) + " -> " + grouped(after.bandwidth()));
        line("profile", grouped(before.profile()) + " -> " + grouped(after.profile()));
    }

    private void seconds(Report.Seconds seconds) {
        line(
                "seconds",
                "read " + fixed(seconds.read(), 3) + ", order " + fixed(seconds.order(), 3) + ", total "
                        + fixed(seconds.total(), 3));
    }

    private void change(Cholesky before, Cholesky after) {
        line("cholesky", "nonzeros " + grouped(before.nonzeros()) + " -> " + grouped(after.nonzeros()));
        line(
                "",
                "flops " + grouped(before.flops().toString()) + " -> "
                        + grouped(after.flops().toString()));
    }

    /** Waiting stands apart, or it would pass for the work of whichever part ends a level. */
    private void timeShares(GridFigures grid) {
        GridFigures.Breakdown all = grid.breakdown();
        GridFigures.Breakdown waiting = grid.waiting();
        if (waiting == null || all.total() == 0) {
            return;
        }
        double spmspv = all.searchSpmspv() + all.orderingSpmspv() - waiting.searchSpmspv() - waiting.orderingSpmspv();
        double sorting = all.orderingSorting() - waiting.orderingSorting();
        double other = all.searchOther() + all.orderingOther() - waiting.searchOther() - waiting.orderingOther();
        DoubleFunction<String> share = seconds -> Math.round(100 * seconds / all.total()) + "%";
        line(
                "cell time",
                "SpMSpV " + share.apply(spmspv) + ", sorting " + share.apply(sorting) + ", other " + share.apply(other)
                        + ", waiting " + share.apply(waiting.total()));
    }

    void line(String label, String text) {
        lines.add(label + " ".repeat(Math.max(1, 11 - label.length())) + Printable.of(text));
    }

    private static String describe(GridFigures grid) {
        return "grid " + grid.grid() + ": " + count(grid.supersteps(), "superstep") + ", "
                + count(grid.messages(), "message") + ", " + count(grid.bytes(), "byte");
    }

    static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String grouped(long number) {
        return grouped(Long.toString(number));
    }

    // String.format would load the locale data, which takes longer than ordering a small matrix.
    private static String grouped(String number) {
        StringBuilder digits = new StringBuilder(number);
        int point = number.indexOf('.');
        for (int i = (point < 0 ? number.length() : point) - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    static String fixed(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
