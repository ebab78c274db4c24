package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.internal.source.Printable;

/** A file of a matrix, and the name that messages call it by. */
public record NamedReader(String name, MatrixReader reader) {
    /** The warning for a file that should store one triangle. */
    public static String bothTriangles(String file) {
        return Printable.of(file) + " declares a symmetry but stores entries in both triangles; they were not doubled";
    }
}
