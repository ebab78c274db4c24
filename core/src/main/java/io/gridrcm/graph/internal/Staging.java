package io.gridrcm.graph.internal;

import org.jspecify.annotations.Nullable;

/**
 * One thread's entries on their way into lists, filed by range of lists. Within a range an entry needs few bits, and a
 * range is small enough to be sorted in cache and freed on its own.
 *
 * <p>A record is {@code (list within range, member, sides)}, from high bits to low. Its two side bits say which of an
 * entry and its mirror image the input holds.
 */
final class Staging {
    static final int SIDE_BITS = 2;
    static final int FORWARD = 1;
    static final int BACKWARD = 2;
    static final int BOTH_SIDES = FORWARD | BACKWARD;

    final int lists;
    final int rangeShift;
    final int listShift; // the bits of a record below its list
    private final @Nullable PackedRecords[] ranges;

    Staging(int lists, int memberBound) {
        this.lists = lists;
        // Some 256 ranges keep every range's tail in cache. Larger inputs get more, so that records stay short.
        rangeShift = Math.max(4, Math.min(14, bitsBelow(lists) - 8));
        listShift = bitsBelow(memberBound) + SIDE_BITS;
        ranges = new PackedRecords[groups(lists, rangeShift)];
    }

    /** How many groups of {@code 2^shift} hold that many items. */
    static int groups(int items, int shift) {
        return ((items - 1) >> shift) + 1;
    }

    private static int bitsBelow(int bound) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(bound, 1) - 1);
    }

    void add(int list, int member, int sides) {
        PackedRecords range = ranges[list >>> rangeShift];
        if (range == null) {
            range = new PackedRecords(rangeShift + listShift);
            ranges[list >>> rangeShift] = range;
        }
        long listInRange = list & ((1 << rangeShift) - 1);
        range.add((listInRange << listShift) | ((long) member << SIDE_BITS) | sides);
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
