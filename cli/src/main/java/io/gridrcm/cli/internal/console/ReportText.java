package io.gridrcm.cli.internal.console;

import static io.gridrcm.cli.internal.console.NumberText.count;
import static io.gridrcm.cli.internal.console.NumberText.fixed;
import static io.gridrcm.cli.internal.console.NumberText.grouped;
import static io.gridrcm.cli.internal.console.NumberText.readable;

import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.partition.Division;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays a report out for a person, as labelled lines. The figures that it has decide which. */
public final class ReportText {
    private final List<String> lines = new ArrayList<>();

    ReportText() {}

    /** Takes the names of the files that were written, for a job that writes any. */
    public static String of(Report report, @Nullable String output) {
        ReportText text = new ReportText();
        text.add(report);
        if (output != null) {
            text.line("output", output);
        }
        return text.toString();
    }

    /** Names the files that a cluster's nodes wrote. */
    public static String onNodes(Report report) {
        List<String> files = report.list("files", String.class);
        return (files.size() > 2 ? files.get(0) + " to " + files.get(files.size() - 1) : String.join(" and ", files))
                + " under the output root";
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }

    void line(String label, String text) {
        lines.add(label + " ".repeat(Math.max(1, 11 - label.length())) + Printable.of(text));
    }

    void add(Report report) {
        if (report.has("orders")) {
            lines.add(ComparisonText.of(report));
            return;
        }
        if (report.has("summary")) {
            values(report.whole("rows"), report.in("summary"));
        } else if (report.has("before")) {
            matrix(report);
            orders(report);
        } else {
            line(
                    "result",
                    grouped(report.number("rows")) + " x " + grouped(report.number("columns")) + ", "
                            + count(report.whole("entries"), "entry"));
        }
        costs(report);
    }

    private void values(long rows, Report summary) {
        String direction = !summary.has("directed") ? "" : summary.holds("directed") ? ", directed" : ", undirected";
        line("graph", count(rows, "row") + ", " + count(summary.whole("edges"), "edge") + direction);
        if (summary.holds("weighted")) {
            line(
                    "weights",
                    summary.has("weightColumn") ? "column " + summary.text("weightColumn") : "the file's values");
        }
        Report figures = summary.in("figures");
        figures.fields().keySet().forEach(name -> line(name, readable(figures.real(name))));
        List<Report> top = summary.each("top");
        if (!top.isEmpty()) {
            String heading = "vertex";
            int width = top.stream()
                            .mapToInt(ranked -> ranked.text("vertex").length())
                            .reduce(heading.length(), Math::max)
                    + 2;
            line("highest", heading + " ".repeat(width - heading.length()) + summary.text("ranking"));
            for (Report ranked : top) {
                String vertex = ranked.text("vertex");
                line("", vertex + " ".repeat(width - vertex.length()) + readable(ranked.real("value")));
            }
        }
    }

    private void matrix(Report report) {
        line(
                "matrix",
                count(report.whole("rows"), "row") + ", "
                        + (report.has("columns")
                                ? count(report.whole("columns"), "column") + ", "
                                        + count(report.whole("entries"), "entry")
                                : count(report.whole("edges"), "edge") + ", "
                                        + count(report.whole("components"), "component")));
        if (report.has("degrees")) {
            Report degrees = report.in("degrees");
            line(
                    "degree",
                    grouped(degrees.number("min")) + " to " + grouped(degrees.number("max")) + ", mean "
                            + fixed(degrees.real("mean"), 1));
        }
        if (report.has("partition")) {
            Division parts = Division.in(report.in("partition"));
            line(
                    "partition",
                    count(parts.sizes().size(), "part") + ", cut "
                            + readable(parts.cut().doubleValue()) + ", imbalance " + fixed(parts.imbalance(), 3));
        }
    }

    /** Each figure in the input's order, and in the new one if there is any. */
    private void orders(Report report) {
        Report before = report.in("before");
        Report after = report.in("after");
        boolean forFill = !report.has("degrees"); // an ordering counts a factor only where that is its aim
        if (forFill) {
            groups(before, after, "cholesky");
        }
        if (before.has("bandwidth")) {
            line("bandwidth", change(before, after, "bandwidth"));
            if (report.has("bandwidthLowerBound")) {
                line("", "no order can go below " + grouped(report.number("bandwidthLowerBound")));
            }
            line("profile", change(before, after, "profile"));
        }
        if (!forFill) {
            groups(before, after, "wavefront", "cholesky", "tree");
        }
        if (report.has("columns")) {
            line("", "both of A^T A");
        }
    }

    private void groups(Report before, Report after, String... groups) {
        for (String group : groups) {
            String label = group;
            for (String name : before.in(group).fields().keySet()) {
                line(label, name + " " + change(before.in(group), after.in(group), name));
                label = "";
            }
        }
    }

    private static String change(Report before, Report after, String name) {
        return figure(before.number(name)) + (after.has(name) ? " -> " + figure(after.number(name)) : "");
    }

    private static String figure(Number number) {
        return number instanceof Double ? NumberText.withCommas(fixed(number.doubleValue(), 1)) : grouped(number);
    }

    private void costs(Report report) {
        String traffic = report.has("supersteps")
                ? ": " + count(report.whole("supersteps"), "superstep") + ", "
                        + count(report.whole("messages"), "message") + ", " + count(report.whole("bytes"), "byte")
                : "";
        line("engine", report.has("grid") ? "grid " + report.text("grid") + traffic : report.text("engine"));
        StringJoiner seconds = new StringJoiner(", ");
        for (String stage : report.in("seconds").fields().keySet()) {
            seconds.add(stage + " " + fixed(report.in("seconds").real(stage), 3));
        }
        line("seconds", seconds.toString());
        if (report.has("waiting") && sum(report.in("breakdown"), "") > 0) {
            timeShares(report.in("breakdown"), report.in("waiting"));
        }
    }

    /** Waiting stands apart, or it would pass for the work of whichever part ends a level. */
    private void timeShares(Report all, Report waiting) {
        DoubleFunction<String> share = seconds -> Math.round(100 * seconds / sum(all, "")) + "%";
        Function<String, String> working = part -> share.apply(sum(all, part) - sum(waiting, part));
        line(
                "cell time",
                "SpMSpV " + working.apply("Spmspv") + ", sorting " + working.apply("Sorting") + ", other "
                        + working.apply("Other") + ", waiting " + share.apply(sum(waiting, "")));
    }

    /** Of the parts whose names end so. */
    private static double sum(Report parts, String ending) {
        return parts.fields().keySet().stream()
                .filter(name -> name.endsWith(ending))
                .mapToDouble(parts::real)
                .sum();
    }
}
