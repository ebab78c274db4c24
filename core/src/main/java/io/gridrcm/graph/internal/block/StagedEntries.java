package io.gridrcm.graph.internal.block;

import org.jspecify.annotations.Nullable;

/**
 * One thread's loose entries on their way into a block, filed by range of rows. Within a range an entry needs few bits,
 * and a range is small enough to be sorted in cache and freed on its own.
 *
 * <p>A record is {@code (row within range, column, sides)}, from high bits to low. In a graph, its two side bits say
 * which of an entry and its mirror image the input holds.
 */
final class StagedEntries {
    static final int SIDE_BITS = 2;
    static final int FORWARD = 1;
    static final int BACKWARD = 2;
    static final int BOTH_SIDES = FORWARD | BACKWARD;

    /** Some 256 ranges keep every range's tail in cache. Larger inputs get more, so that records stay short. */
    private static final int RANGE_BITS = 8;

    private static final int SMALL_SHIFT = 4;

    final int rangeShift;
    final int rowShift; // the bits of a record below its row
    private final int wordsEach;
    private final @Nullable PackedRecords[] ranges;

    /** The shift is that of the pages which the expected entries would fill. */
    StagedEntries(Shape shape, int pageShift) {
        rangeShift = Math.max(
                Math.min(SMALL_SHIFT, pageShift), Math.min(Pages.LARGEST_SHIFT, bitsBelow(shape.rows()) - RANGE_BITS));
        rowShift = bitsBelow(shape.columns()) + SIDE_BITS;
        wordsEach = shape.field().words();
        ranges = new PackedRecords[Pages.groups(shape.rows(), rangeShift)];
    }

    private static int bitsBelow(int bound) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(bound, 1) - 1);
    }

    /** Adds an entry with the value at that place of an array of words. */
    void add(int row, int column, int sides, long[] words, int at) {
        PackedRecords range = ranges[row >>> rangeShift];
        if (range == null) {
            range = new PackedRecords(rangeShift + rowShift, wordsEach);
            ranges[row >>> rangeShift] = range;
        }
        long rowInRange = row & ((1 << rangeShift) - 1);
        range.add((rowInRange << rowShift) | ((long) column << SIDE_BITS) | sides, words, at);
    }

    long size() {
        long size = 0;
        for (PackedRecords range : ranges) {
            size += range == null ? 0 : range.size();
        }
        return size;
    }

    /** Hands over a range's records, if it has any, and forgets them. */
    @Nullable
    PackedRecords take(int range) {
        PackedRecords records = ranges[range];
        ranges[range] = null;
        return records;
    }
}
