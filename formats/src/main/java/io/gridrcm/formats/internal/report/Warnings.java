package io.gridrcm.formats.internal.report;

import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import java.util.ArrayList;
import java.util.List;

/** The warnings of a report, worded alike on every engine. */
public final class Warnings {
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
        Envelope before = verdict.before();
        Envelope found = verdict.found();
        if (before.bandwidth() < found.bandwidth()) {
            warnings.add("the input order was already narrower: bandwidth " + before.bandwidth() + " before, "
                    + found.bandwidth() + " after");
        }
        if (verdict.options().method() == Method.SLOAN && before.profile() < found.profile()) {
            warnings.add("the input order already had a smaller profile: " + before.profile() + " before, "
                    + found.profile() + " after");
        }
        if (verdict.keepsInput()) {
            warnings.add("the input order was better, so it was kept");
        }
        return List.copyOf(warnings);
    }
}
