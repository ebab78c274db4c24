package io.gridrcm.formats.internal.report;

import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.metrics.Envelope;
import java.util.ArrayList;
import java.util.List;

/** The warnings of a report, worded alike on every engine. */
public final class Warnings {
    private Warnings() {}

    /** For a file that should store one triangle. */
    public static String bothTriangles(String file) {
        return Printable.of(file) + " declares a symmetry but stores both triangles; it was read as general";
    }

    /** Those about the matrix alone: the reader's own, and whether some entry lacked its mirror image. */
    public static List<String> of(List<String> fromReader, boolean symmetrised) {
        List<String> warnings = new ArrayList<>(fromReader);
        if (symmetrised) {
            warnings.add("the pattern is not symmetric, so that of A + A^T was used");
        }
        return List.copyOf(warnings);
    }

    /** Those about the matrix, and whether ordering it widened the band. */
    public static List<String> of(List<String> fromReader, boolean symmetrised, Envelope before, Envelope after) {
        List<String> warnings = new ArrayList<>(of(fromReader, symmetrised));
        if (before.bandwidth() < after.bandwidth()) {
            warnings.add("the input order was already narrower: bandwidth " + before.bandwidth() + " before, "
                    + after.bandwidth() + " after");
        }
        return List.copyOf(warnings);
    }
}
