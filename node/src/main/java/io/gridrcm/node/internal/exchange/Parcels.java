package io.gridrcm.node.internal.exchange;

import java.util.Arrays;

/** One growing parcel of ints for each receiver of an exchange. */
public final class Parcels {
    private final int[][] data;
    private final int[] length;

    /** Each parcel begins with {@code header} ints, to be set once the rest is known. */
    public Parcels(int receivers, int header, int expectedTotal) {
        data = new int[receivers][header + expectedTotal / receivers + 8];
        length = new int[receivers];
        Arrays.fill(length, header);
    }

    public Parcels(int receivers) {
        this(receivers, 0, 0);
    }

    public void add(int receiver, int value) {
        int end = length[receiver]++;
        if (end == data[receiver].length) {
            data[receiver] = Arrays.copyOf(data[receiver], Math.addExact(end, end / 2));
        }
        data[receiver][end] = value;
    }

    public void add(int receiver, int first, int second) {
        add(receiver, first);
        add(receiver, second);
    }

    public void setHeader(int receiver, int field, int value) {
        data[receiver][field] = value;
    }

    public int[] parcel(int receiver) {
        return Arrays.copyOf(data[receiver], length[receiver]);
    }
}
