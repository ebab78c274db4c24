package io.gridrcm.cli.internal.console;

import io.gridrcm.cli.internal.engine.Comparison;
import org.jspecify.annotations.Nullable;

/** Lays a {@link Comparison} out for a person, a row at a time. */
public final class ComparisonText {

    private static final int NAME_WIDTH = 8;

    private final int rows;
    private final int width;
    private final boolean withAta;

    /** No figure passes the square of the rows, so the columns can be set before any is known. */
    public ComparisonText(int rows, boolean withAta) {
        this.withAta = withAta;
        this.rows = rows;
        width = 2
                + Math.max(
                        "bandwidth".length(),
                        Summary.grouped((long) rows * rows).length());
    }

    public String heading(long edges) {
        return Summary.count(rows, "row") + ", " + Summary.count(edges, "edge") + "\n\n"
                + line("order", "bandwidth", "profile", "fill", withAta ? "A^T A" : null, "seconds");
    }

    public String row(Comparison.Order order) {
        return line(
                order.name(),
                Summary.grouped(order.bandwidth()),
                Summary.grouped(order.profile()),
                Summary.grouped(order.cholesky().nonzeros()),
                order.ata() == null ? null : Summary.grouped(order.ata().nonzeros()),
                order.name().equals(Comparison.INPUT) ? "-" : Summary.fixed(order.seconds(), 3));
    }

    public static String advice(Comparison.Best best) {
        return String.join(
                "\n",
                directAdvice(best),
                "banded (LAPACK)                          " + howToGet(best.banded()),
                "skyline or frontal                       " + howToGet(best.skyline()),
                "iterative, with ILU or without           " + howToGet(best.iterative()));
    }

    /** A solver that pivots on rows loses an order of {@code A + A^T} where the two differ. */
    private static String directAdvice(Comparison.Best best) {
        if (best.lu() == null) {
            return "\nFill is the nonzeros of the Cholesky factor. The best of these for each kind of solver:\n\n"
                    + "sparse direct (CHOLMOD, MUMPS, SuperLU)  " + howToGet(best.direct());
        }
        return "\nFill is the nonzeros of the Cholesky factor of A + A^T. "
                + "Those of A^T A bound an LU that pivots on rows.\n"
                + "The best of these for each kind of solver:\n\n"
                + "sparse LU or QR, on A[:, p] (SuperLU)    " + howToGet(best.lu()) + "\n"
                + "sparse direct, diagonal pivots (MUMPS)   " + howToGet(best.direct());
    }

    private static String howToGet(String order) {
        return order.equals(Comparison.INPUT)
                ? "keep the input order"
                : "gridrcm order FILE -o p.txt "
                        + Comparison.Candidate.parse(order).arguments();
    }

    private String line(String name, @Nullable String... figures) {
        StringBuilder line = new StringBuilder(name).append(" ".repeat(NAME_WIDTH - name.length()));
        for (String figure : figures) {
            if (figure != null) {
                line.append(" ".repeat(Math.max(1, width - figure.length()))).append(figure);
            }
        }
        return line.toString();
    }
}
