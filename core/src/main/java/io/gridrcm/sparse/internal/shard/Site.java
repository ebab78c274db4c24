package io.gridrcm.sparse.internal.shard;

import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;

/** A cell's place on a grid of {@code gridRows x gridColumns}, numbered row by row, and its line to the others. */
public interface Site {
    /** The only cell of its grid. */
    Site ALONE = new Site() {
        @Override
        public int gridRows() {
            return 1;
        }

        @Override
        public int gridColumns() {
            return 1;
        }

        @Override
        public int cell() {
            return 0;
        }

        @Override
        public int runBits() {
            return Integer.SIZE - 1;
        }

        @Override
        public int ownerOf(int index) {
            return 0;
        }

        @Override
        public Later<int[][]> allToAll(Axis group, IntFunction<int[]> parcelFor) {
            return Later.of(new int[][] {parcelFor.apply(0)});
        }
    };

    int gridRows();

    int gridColumns();

    int cell();

    /** Indices are dealt to the cells in runs of {@code 2^runBits}. */
    int runBits();

    /** The cell that holds that index of every vector, whatever its length. */
    int ownerOf(int index);

    /**
     * Sends the k-th parcel to the k-th member of the group, and goes on with one from each. Parcels are shared and
     * never changed.
     */
    Later<int[][]> allToAll(Axis group, IntFunction<int[]> parcelFor);

    default Later<int[][]> allGather(Axis group, int[] parcel) {
        return allToAll(group, member -> parcel);
    }

    /** Sends a parcel to the group's first member. The others go on with empty ones. */
    default Later<int[][]> gatherAtFirst(Axis group, int[] parcel) {
        return allToAll(group, member -> member == 0 ? parcel : new int[0]);
    }

    /** Combines one number from each cell, and gives all of them the result. */
    default Later<Long> allReduce(long value, LongBinaryOperator reduction) {
        return allGather(Axis.ALL, new Parcel().putLong(value).toInts())
                .map(parcels -> Stream.of(parcels)
                        .mapToLong(parcel -> new Parcel.Reader(parcel).nextLong())
                        .reduce(reduction)
                        .orElseThrow());
    }

    /** Tells a program in another process how far a kernel has come. */
    default void report(int stage, int items) {}

    default int members(Axis group) {
        return switch (group) {
            case SELF -> 1;
            case ROW -> gridColumns();
            case COLUMN -> gridRows();
            case ALL -> gridRows() * gridColumns();
        };
    }

    /** That cell's rank in its own group of that kind. */
    default int rankOf(Axis group, int other) {
        return switch (group) {
            case SELF -> 0;
            case ROW -> other % gridColumns();
            case COLUMN -> other / gridColumns();
            case ALL -> other;
        };
    }

    /** Whether that cell is in this one's group. */
    default boolean isIn(Axis group, int other) {
        return switch (group) {
            case SELF -> other == cell();
            case ROW -> other / gridColumns() == cell() / gridColumns();
            case COLUMN -> other % gridColumns() == cell() % gridColumns();
            case ALL -> true;
        };
    }

    /**
     * The cell that holds that place of every matrix: in the grid row of the row's owner, and the grid column of the
     * column's.
     */
    default int ownerOf(int row, int column) {
        return ownerOf(row) / gridColumns() * gridColumns() + ownerOf(column) % gridColumns();
    }
}
