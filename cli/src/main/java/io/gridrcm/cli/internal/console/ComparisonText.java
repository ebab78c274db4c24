package io.gridrcm.cli.internal.console;

import static io.gridrcm.cli.internal.console.NumberText.count;
import static io.gridrcm.cli.internal.console.NumberText.fixed;
import static io.gridrcm.cli.internal.console.NumberText.grouped;

import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.order.BestOrders;
import io.gridrcm.job.internal.order.Candidate;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lays the report of {@code compare} out for a person. */
final class ComparisonText {
    private static final int NAME_WIDTH = 8;

    private ComparisonText() {}

    static String of(Report report) {
        long rows = report.whole("rows");
        int width = 2 + Math.max("bandwidth".length(), grouped(rows * rows).length()); // no figure passes that square
        Report best = report.in("best");
        StringJoiner lines = new StringJoiner("\n")
                .add(count(rows, "row") + ", " + count(report.whole("edges"), "edge") + "\n")
                .add(line(width, "order", "bandwidth", "profile", "fill", best.has("lu") ? "A^T A" : null, "seconds"));
        for (Report order : report.each("orders")) {
            lines.add(line(
                    width,
                    order.text("name"),
                    grouped(order.number("bandwidth")),
                    grouped(order.number("profile")),
                    grouped(order.in("cholesky").number("nonzeros")),
                    order.has("ata") ? grouped(order.in("ata").number("nonzeros")) : null,
                    order.text("name").equals(BestOrders.INPUT) ? "-" : fixed(order.real("seconds"), 3)));
        }
        return lines.add(advice(best)).toString();
    }

    private static String advice(Report best) {
        return String.join(
                "\n",
                directAdvice(best),
                "banded (LAPACK)                          " + howToGet(best.text("banded")),
                "skyline or frontal                       " + howToGet(best.text("skyline")),
                "iterative, with ILU or without           " + howToGet(best.text("iterative")));
    }

    /** A solver that pivots on rows loses an order of {@code A + A^T} where the two differ. */
    private static String directAdvice(Report best) {
        if (!best.has("lu")) {
            return "\nFill is the nonzeros of the Cholesky factor. The best of these for each kind of solver:\n\n"
                    + "sparse direct (CHOLMOD, MUMPS, SuperLU)  " + howToGet(best.text("direct"));
        }
        return "\nFill is the nonzeros of the Cholesky factor of A + A^T. "
                + "Those of A^T A bound an LU that pivots on rows.\n"
                + "The best of these for each kind of solver:\n\n"
                + "sparse LU or QR, on A[:, p] (SuperLU)    " + howToGet(best.text("lu")) + "\n"
                + "sparse direct, diagonal pivots (MUMPS)   " + howToGet(best.text("direct"));
    }

    private static String howToGet(String order) {
        return order.equals(BestOrders.INPUT)
                ? "keep the input order"
                : "gridrcm order FILE -o p.txt " + Candidate.named(order).arguments();
    }

    private static String line(int width, String name, @Nullable String... figures) {
        StringBuilder line = new StringBuilder(name).append(" ".repeat(NAME_WIDTH - name.length()));
        for (String figure : figures) {
            if (figure != null) {
                line.append(" ".repeat(Math.max(1, width - figure.length()))).append(figure);
            }
        }
        return line.toString();
    }
}
