package io.gridrcm.job.internal;

import org.jspecify.annotations.Nullable;

/** An input of a job: one file, or for a matrix several. A list's name is that of its option, and identifies it. */
public record Operand(String name, Type type, String description, boolean required) {
    /** The matrix of a kind that takes only one. */
    public static final Operand MATRIX = new Operand("matrix", Type.MATRIX, "The matrix.");

    /** Makes a permutation's file one of positions. */
    public static final Parameter<Boolean> INVERSE =
            Parameter.flag("inverse", "The permutation lists each row's new position, as order --inverse writes it.");

    public Operand(String name, Type type, String description) {
        this(name, type, description, true);
    }

    /** With the type that those arguments give it. */
    public Operand under(Arguments arguments) {
        return type == Type.PERMUTATION && arguments.get(INVERSE)
                ? new Operand(name, Type.POSITIONS, description, required)
                : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operand operand && name.equals(operand.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** A list's vertices are those of the job's first matrix, by number or by their own ids. */
    public enum Type {
        MATRIX,
        /** Every vertex once. */
        PERMUTATION,
        /** For each vertex in turn, its new position. It loads as the {@link #PERMUTATION} that it stands for. */
        POSITIONS,
        /** Some vertices, none of them twice. */
        VERTICES,
        /** For each vertex, its group. It loads as whole numbers from 0. */
        GROUPS;

        /** Whether it gives every vertex a new place, in either direction. */
        public boolean reorders() {
            return this == PERMUTATION || this == POSITIONS;
        }

        /** Whether its items are vertices, and so go by a matrix's own ids. */
        public boolean namesVertices() {
            return this == PERMUTATION || this == VERTICES;
        }
    }
}
