package io.gridrcm.formats.internal.report;

import io.gridrcm.formats.internal.io.Printable;

/** The warnings of a report, worded alike on every engine. */
public final class Warnings {

    private Warnings() {}

    /** For a file that should store one triangle. */
    public static String bothTriangles(String file) {
        return Printable.of(file) + " declares a symmetry but stores entries in both triangles; they were not doubled";
    }
}
