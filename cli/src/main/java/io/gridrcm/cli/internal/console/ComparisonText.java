package io.gridrcm.cli.internal.console;

import io.gridrcm.cli.internal.engine.Comparison;

/** Lays a {@link Comparison} out for a person, a row at a time. */
public final class ComparisonText {

    private static final int NAME_WIDTH = 8;

    private final int rows;
    private final int width;

    /** No figure passes the square of the rows, so the columns can be set before any is known. */
    public ComparisonText(int rows) {
        this.rows = rows;
        width = 2
                + Math.max(
                        "bandwidth".length(),
                        Summary.grouped((long) rows * rows).length());
    }

    public String heading(long edges) {
        return Summary.count(rows, "row") + ", " + Summary.count(edges, "edge") + "\n\n"
                + line("order", "bandwidth", "profile", "fill", "seconds");
    }

    public String row(Comparison.Order order) {
        return line(
                order.name(),
                Summary.grouped(order.bandwidth()),
                Summary.grouped(order.profile()),
                Summary.grouped(order.cholesky().nonzeros()),
                order.name().equals(Comparison.INPUT) ? "-" : Summary.fixed(order.seconds(), 3));
    }

    public static String advice(Comparison.Best best) {
        return "\nFill is the nonzeros of the Cholesky factor. The best of these for each kind of solver:\n\n"
                + String.join(
                        "\n",
                        "sparse direct (CHOLMOD, MUMPS, SuperLU)  " + howToGet(best.direct()),
                        "banded (LAPACK)                          " + howToGet(best.banded()),
                        "skyline or frontal                       " + howToGet(best.skyline()),
                        "iterative, with ILU or without           " + howToGet(best.iterative()));
    }

    private static String howToGet(String order) {
        return order.equals(Comparison.INPUT)
                ? "keep the input order"
                : "gridrcm order FILE -o p.txt "
                        + Comparison.Candidate.parse(order).arguments();
    }

    private String line(String name, String... figures) {
        StringBuilder line = new StringBuilder(name).append(" ".repeat(NAME_WIDTH - name.length()));
        for (String figure : figures) {
            line.append(" ".repeat(Math.max(1, width - figure.length()))).append(figure);
        }
        return line.toString();
    }
}
