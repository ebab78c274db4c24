package io.gridrcm.node.internal.exchange;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of the grid, a column or all of it, with the collectives that MPI gives a communicator. */
public final class Group {
    private final Exchanges exchanges;
    private final int[] cells;

    Group(Exchanges exchanges, IntStream cells) {
        this.exchanges = exchanges;
        this.cells = cells.toArray();
    }

    public int size() {
        return cells.length;
    }

    /** Each member sends its k-th parcel to the k-th member. */
    public void allToAll(IntFunction<int[]> parcelFor, Consumer<int[][]> then) {
        exchanges.exchange(cells, parcelFor, cells, then);
    }

    /** Each member sends one parcel to all. */
    public void allGather(int[] parcel, Consumer<int[][]> then) {
        allToAll(member -> parcel, then);
    }

    /** Each member sends its k-th parcel to the k-th of a few cells. The others go on with no parcels. */
    public void gather(int[] roots, IntFunction<int[]> parcelFor, Consumer<int[][]> then) {
        exchanges.gather(cells, roots, parcelFor, then);
    }

    /** Each member sends one parcel to the first. The others go on with no parcels. */
    public void gatherAtFirst(int[] parcel, Consumer<int[][]> then) {
        gather(new int[] {cells[0]}, root -> parcel, then);
    }

    /** Each of a few cells sends its k-th parcel to the k-th member. */
    public void scatter(int[] roots, IntFunction<int[]> parcelFor, Consumer<int[][]> then) {
        exchanges.scatter(roots, cells, parcelFor, then);
    }

    /** Combines one number from each member, and gives all of them the result. */
    public void allReduce(long value, LongBinaryOperator combine, LongConsumer then) {
        int[] root = {cells[0]};
        gatherAtFirst(split(value), parts -> {
            long result =
                    Stream.of(parts).mapToLong(Group::join).reduce(combine).orElse(value);
            scatter(root, member -> split(result), answer -> then.accept(join(answer[0])));
        });
    }

    private static int[] split(long value) {
        return new int[] {(int) (value >> 32), (int) value};
    }

    private static long join(int[] halves) {
        return (long) halves[0] << 32 | Integer.toUnsignedLong(halves[1]);
    }
}
