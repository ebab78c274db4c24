package io.gridrcm.formats.internal.report;

import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.Method;
import java.util.ArrayList;
import java.util.List;

/** The warnings of a report, worded alike on every engine. */
public final class Warnings {
    public static final String KEPT = "the input order was better, so it was kept";

    private Warnings() {}

    /** For a file that should store one triangle. */
    public static String bothTriangles(String file) {
        return Printable.of(file) + " declares a symmetry but stores entries in both triangles; they were not doubled";
    }

    /** Those about the matrix alone: the reader's own, and whether some entry lacked its mirror image. */
    public static List<String> of(List<String> fromReader, boolean symmetrised) {
        List<String> warnings = new ArrayList<>(fromReader);
        if (symmetrised) {
            warnings.add("the pattern is not symmetric, so that of A + A^T was used");
        }
        return List.copyOf(warnings);
    }

    /** Those about the matrix, and whether its own order beat the one found. */
    public static List<String> of(List<String> fromReader, boolean symmetrised, Verdict verdict) {
        List<String> warnings = new ArrayList<>(of(fromReader, symmetrised));
        Quality before = verdict.before();
        Quality found = verdict.found();
        if (before.cholesky() != null && found.cholesky() != null) {
            warnings.addAll(ofFactors(before.cholesky(), found.cholesky()));
        }
        if (!verdict.options().method().reducesFill() && before.bandwidth() < found.bandwidth()) {
            warnings.add("the input order was already narrower: bandwidth " + before.bandwidth() + " before, "
                    + found.bandwidth() + " after");
        }
        if (verdict.options().method() == Method.SLOAN && before.profile() < found.profile()) {
            warnings.add("the input order already had a smaller profile: " + before.profile() + " before, "
                    + found.profile() + " after");
        }
        if (verdict.keepsInput()) {
            warnings.add(KEPT);
        }
        return List.copyOf(warnings);
    }

    /** One if the input order's factor is cheaper than that of the order found, and otherwise none. */
    public static List<String> ofFactors(Cholesky before, Cholesky found) {
        if (!before.isCheaperThan(found)) {
            return List.of();
        }
        String figures = before.nonzeros() < found.nonzeros()
                ? before.nonzeros() + " nonzeros before, " + found.nonzeros()
                : before.flops() + " flops before, " + found.flops();
        return List.of("the input order already had a cheaper factor: " + figures + " after");
    }
}
