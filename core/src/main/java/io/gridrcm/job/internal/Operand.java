package io.gridrcm.job.internal;

/** An input of a job: one file, or for a matrix several. A list's name is that of its option. */
public record Operand(String name, Type type, String description) {
    /** The matrix of a kind that takes only one. */
    public static final Operand MATRIX = new Operand("matrix", Type.MATRIX, "The matrix.");

    /** A list's vertices are those of the job's first matrix, by number or by their own ids. */
    public enum Type {
        MATRIX,
        /** Every vertex once. */
        PERMUTATION,
        /** For each vertex in turn, its new position. It loads as the {@link #PERMUTATION} that it stands for. */
        POSITIONS,
        /** Some vertices, none of them twice. */
        VERTICES,
        /** For each vertex in turn, a whole number from 0. */
        GROUPS
    }
}
