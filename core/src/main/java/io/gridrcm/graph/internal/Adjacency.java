package io.gridrcm.graph.internal;

import org.jspecify.annotations.Nullable;

/**
 * Immutable lists of ints, each ascending and without duplicates: a graph's neighbours, or a rectangular block of a
 * matrix. A fixed number of consecutive lists share one array, their page, so that the entries may pass 2^31 while a
 * scan of one list stays a plain loop over {@code page(list)} from {@code start(list)} to {@code end(list)}.
 */
public final class Adjacency {
    private static final int INTS_PER_CACHE_LINE = 16;
    private static final int CACHED_ENTRIES = 1 << 19;

    private final int[][] pages; // page p holds the lists from p << pageShift on
    private final int[] ends; // for each list, where it ends within its page
    private final int pageShift;
    private final int pageMask;
    private final long entries;
    private volatile long @Nullable [] filled; // found on first use

    /** Shares the arrays. */
    public Adjacency(int[][] pages, int[] ends, int pageShift) {
        this.pages = pages;
        this.ends = ends;
        this.pageShift = pageShift;
        this.pageMask = (1 << pageShift) - 1;
        long total = 0;
        for (int page = 0; page < pages.length; page++) {
            total += ends[lastListOf(page)];
        }
        this.entries = total;
    }

    public int lists() {
        return ends.length;
    }

    public long entries() {
        return entries;
    }

    /** The shared array that holds that list. Callers only read it. It may go on after its last list. */
    public int[] page(int list) {
        return pages[list >>> pageShift];
    }

    public int pages() {
        return pages.length;
    }

    public int pageShift() {
        return pageShift;
    }

    public int pageOf(int list) {
        return list >>> pageShift;
    }

    public int firstListOf(int page) {
        return page << pageShift;
    }

    public int lastListOf(int page) {
        return Math.min(ends.length - 1, firstListOf(page) | pageMask);
    }

    public int start(int list) {
        return (list & pageMask) == 0 ? 0 : ends[list - 1];
    }

    public int end(int list) {
        return ends[list];
    }

    public int length(int list) {
        return end(list) - start(list);
    }

    /** A bit for each list that has an entry. Callers only read it. */
    public long[] filledLists() {
        long[] bits = filled;
        if (bits == null) {
            bits = new long[(int) ((lists() + (Long.SIZE - 1L)) / Long.SIZE)];
            for (int list = 0; list < lists(); list++) {
                bits[list >>> 6] |= (long) (-length(list) >>> 31) << list;
            }
            filled = bits;
        }
        return bits;
    }

    /** Where in its page the list's first entry of at least that value stands, or its end. */
    public int firstAtLeast(int list, int value) {
        int[] page = page(list);
        int low = start(list);
        for (int high = value > 0 ? end(list) : low; low < high; ) {
            int middle = (low + high) >>> 1;
            if (page[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether the lists are so few that touching them first gains nothing. */
    public boolean fitsCache() {
        return entries < CACHED_ENTRIES;
    }

    /** Loads both ends of each of those lists, so that their cache misses overlap. The caller must keep the result. */
    public int touchEnds(int[] lists, int from, int to) {
        if (fitsCache()) {
            return 0;
        }
        int sum = 0;
        for (int k = from; k < to; k++) {
            sum += ends[lists[k]];
        }
        for (int k = from; k < to; k++) {
            int start = start(lists[k]);
            int end = end(lists[k]);
            if (start < end) {
                int[] page = page(lists[k]);
                sum += page[start] + page[end - 1];
            }
        }
        return sum;
    }

    /** Loads each cache line of a list. The caller must keep the result, or the compiler drops the loads. */
    public static int touch(int[] page, int start, int end) {
        if (start == end) {
            return 0;
        }
        int sum = page[start] + page[end - 1];
        for (int at = end - 1 - INTS_PER_CACHE_LINE; at > start; at -= INTS_PER_CACHE_LINE) {
            sum += page[at];
        }
        return sum;
    }
}
