package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.sparse.Field;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Numbers on their way to another cell, packed as ints. */
public final class Parcel {
    private int[] data;
    private int size;

    public Parcel() {
        this(0, 0);
    }

    private Parcel(int header, int expected) {
        data = new int[header + expected + 8];
        size = header;
    }

    public static Parcel[] forEach(int members) {
        return forEach(members, 0, 0);
    }

    /** Each parcel begins with {@code header} ints, to be {@linkplain #set set} once the rest is known. */
    public static Parcel[] forEach(int members, int header, int expectedTotal) {
        Parcel[] parcels = new Parcel[members];
        Arrays.setAll(parcels, member -> new Parcel(header, expectedTotal / members));
        return parcels;
    }

    /** The content of each, for an exchange. */
    public static IntFunction<int[]> contents(Parcel[] parcels) {
        return member -> parcels[member].toInts();
    }

    public Parcel set(int at, int value) {
        data[at] = value;
        return this;
    }

    public Parcel putInt(int value) {
        if (size == data.length) {
            data = Arrays.copyOf(data, Math.addExact(size, size / 2));
        }
        data[size++] = value;
        return this;
    }

    public Parcel putLong(long value) {
        return putInt((int) (value >>> Integer.SIZE)).putInt((int) value);
    }

    public Parcel putDouble(double value) {
        return putLong(Double.doubleToRawLongBits(value));
    }

    /** Puts a matrix's entry, with the value at that place of an array of words. */
    public void putEntry(int row, int column, Field field, long[] words, int at) {
        putInt(row).putInt(column);
        for (int part = 0; part < field.words(); part++) {
            putLong(words[at * field.words() + part]);
        }
    }

    public int[] toInts() {
        return Arrays.copyOf(data, size);
    }

    /** Reads a parcel in the order in which it was written. */
    public static final class Reader {
        private final int[] data;
        private int at;

        public Reader(int[] data) {
            this.data = data;
        }

        public boolean hasNext() {
            return at < data.length;
        }

        public int nextInt() {
            return data[at++];
        }

        public long nextLong() {
            return (long) nextInt() << Integer.SIZE | Integer.toUnsignedLong(nextInt());
        }

        public double nextDouble() {
            return Double.longBitsToDouble(nextLong());
        }

        /** Adds all the remaining entries to a block, under new indices. */
        public void drainTo(BlockBuilder builder, IntUnaryOperator row, IntUnaryOperator column) {
            long[] words = new long[builder.field().words()];
            while (hasNext()) {
                int i = row.applyAsInt(nextInt());
                int j = column.applyAsInt(nextInt());
                for (int part = 0; part < words.length; part++) {
                    words[part] = nextLong();
                }
                builder.add(i, j, words, 0);
            }
        }
    }
}
