package io.gridrcm.graph.internal;

import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Turns staged entries into the pages of sorted, merged lists, range by range: count, prefix sum, place. */
final class Placement {
    /** Pages of about this many entries stay clear of the size at which a collector rounds arrays up to regions. */
    static final int PAGE_ENTRIES = 1 << 15;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int ENTRIES_PER_THREAD = 1 << 15;

    final int[][] pages;
    final int[] ends;
    final int pageShift;
    final int threads;
    private final List<Staging> stagings;
    private final int rangeShift;
    private final int listShift;
    private final Deque<long[]> spareBuffers = new ConcurrentLinkedDeque<>();
    private volatile boolean oneSided;

    private Placement(List<Staging> stagings, int pageEntries, int threadLimit) {
        Staging first = stagings.get(0);
        long staged = 0;
        for (Staging staging : stagings) {
            staged += staging.size();
        }
        this.stagings = stagings;
        rangeShift = first.rangeShift;
        listShift = first.listShift;
        pageShift = Math.min(rangeShift, pageShift(first.lists, staged, pageEntries));
        pages = new int[Staging.groups(first.lists, pageShift)][];
        ends = new int[first.lists];
        threads = (int) Math.min(threadLimit, 1 + staged / Math.min(pageEntries, ENTRIES_PER_THREAD));
    }

    /** Empties the stagings, which all have one shape. */
    static Placement of(List<Staging> stagings, int pageEntries, int threads) {
        Placement placement = new Placement(stagings, pageEntries, threads);
        int ranges = Staging.groups(placement.ends.length, placement.rangeShift);
        Team.of(placement.threads).forEach(ranges, placement::placeRange);
        placement.spareBuffers.clear();
        return placement;
    }

    /** Whether some entry, with its duplicates merged, lacks one of its sides. */
    boolean hasOneSidedEntry() {
        return oneSided;
    }

    Adjacency toAdjacency() {
        return new Adjacency(pages, ends, pageShift);
    }

    /** Returns the shift at which a page holds at most about {@code pageEntries} entries, or else one list. */
    static int pageShift(int lists, long entries, int pageEntries) {
        long listsPerPage = Math.max(1, (long) pageEntries * lists / Math.max(1, Math.max(lists, entries)));
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(listsPerPage);
    }

    /** Returns the number of entries in neighbouring lists as an array length. */
    static int arrayLength(long entries, int firstList) {
        if (entries > LONGEST_ARRAY) {
            throw new IllegalArgumentException("the rows next to row " + firstList + " hold " + entries
                    + " entries, and so few rows can hold at most " + LONGEST_ARRAY);
        }
        return (int) entries;
    }

    private void placeRange(int range) {
        int first = range << rangeShift;
        int lists = Math.min(1 << rangeShift, ends.length - first);
        int[] bounds = new int[lists + 1];
        long[] records = groupByList(range, bounds);
        RunSorter sorter = new RunSorter();
        for (int from = 0; from < lists; from += 1 << pageShift) {
            int to = Math.min(lists, from + (1 << pageShift));
            int[] page = new int[bounds[to] - bounds[from]];
            int size = 0;
            for (int list = from; list < to; list++) {
                sorter.sort(records, bounds[list], bounds[list + 1]);
                size = merge(records, bounds[list], bounds[list + 1], page, size);
                ends[first + list] = size;
            }
            pages[(first + from) >>> pageShift] = size == page.length ? page : Arrays.copyOf(page, size);
        }
        spareBuffers.push(records);
    }

    /** Returns the range's records, with those of its k-th list between {@code bounds[k]} and {@code bounds[k+1]}. */
    private long[] groupByList(int range, int[] bounds) {
        List<PackedRecords> parts = new ArrayList<>();
        long size = 0;
        for (Staging staging : stagings) {
            PackedRecords part = staging.take(range);
            if (part != null) {
                parts.add(part);
                size += part.size();
            }
        }
        long[] records = borrowBuffer(arrayLength(size, range << rangeShift));
        for (PackedRecords part : parts) {
            part.read((batch, count) -> {
                for (int k = 0; k < count; k++) {
                    bounds[(int) (batch[k] >>> listShift) + 1]++;
                }
            });
        }
        for (int list = 1, start = 0; list < bounds.length; list++) {
            int length = bounds[list];
            bounds[list] = start;
            start += length;
        }
        for (PackedRecords part : parts) {
            part.read((batch, count) -> {
                for (int k = 0; k < count; k++) {
                    records[bounds[(int) (batch[k] >>> listShift) + 1]++] = batch[k];
                }
            });
        }
        return records;
    }

    /** A reused buffer is still in cache, and a fresh one of this size would be paged in. */
    private long[] borrowBuffer(int length) {
        long[] spare = spareBuffers.poll();
        return spare != null && spare.length >= length
                ? spare
                : new long[(int) Math.min(LONGEST_ARRAY, length * 9L / 8)];
    }

    /** Appends one list's distinct members to the page, and returns the page's new size. */
    private int merge(long[] records, int from, int to, int[] page, int size) {
        long memberMask = (1L << (listShift - Staging.SIDE_BITS)) - 1;
        long commonSides = Staging.BOTH_SIDES;
        int k = from;
        while (k < to) {
            long record = records[k++];
            while (k < to && (records[k] ^ record) <= Staging.BOTH_SIDES) {
                record |= records[k++];
            }
            commonSides &= record;
            page[size++] = (int) ((record >>> Staging.SIDE_BITS) & memberMask);
        }
        if (commonSides != Staging.BOTH_SIDES && !oneSided) {
            oneSided = true;
        }
        return size;
    }
}
