package io.gridrcm.graph.internal.block;

import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Turns staged entries into pages of sorted rows, range by range: count, prefix sum, place. */
final class Placement {
    private final List<StagedEntries> stagings;
    private final Pages pages;
    private final Duplicates duplicates;
    private final int wordsEach;
    private final int rangeShift;
    private final int rowShift;
    private final Deque<Range> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean oneSided;

    /** The stagings all have one shape, and their ranges are no smaller than the pages. */
    Placement(List<StagedEntries> stagings, Pages pages, Duplicates duplicates) {
        this.stagings = stagings;
        this.pages = pages;
        this.duplicates = duplicates;
        wordsEach = pages.wordsEach;
        rangeShift = stagings.get(0).rangeShift;
        rowShift = stagings.get(0).rowShift;
    }

    /** Fills the pages of those rows, which make whole ranges, and empties them in the stagings. */
    void fillPages(int fromRow, int toRow, long entries, Team team) {
        int first = fromRow >>> rangeShift;
        team.forEach(Pages.groups(toRow, rangeShift) - first, entries + toRow - fromRow, k -> {
            Range spare = idle.poll();
            Range range = spare != null ? spare : new Range();
            range.place(first + k);
            idle.push(range);
        });
    }

    /** Whether some entry of a pattern, with its duplicates merged, lacks a side. */
    boolean hasOneSidedEntry() {
        return oneSided;
    }

    /** One thread's buffers. A reused one is still in cache, and a fresh one of this size would be paged in. */
    private final class Range {
        private final RowSorter sorter = new RowSorter(pages.shape.field());
        private final long[] batch = new long[PackedRecords.LARGEST_CHUNK_RECORDS];
        private final int[] bounds = new int[Math.min(1 << rangeShift, pages.ends.length) + 1]; // by row in the range
        private long[] keys = {}; // a column in the high half; in the low half its sides, or where its value lies
        private long[] words = {};

        void place(int range) {
            groupByRow(range);
            int firstRow = range << rangeShift;
            int firstPage = firstRow >>> pages.shift;
            int endPage = Math.min(pages.count(), firstPage + (1 << (rangeShift - pages.shift)));
            for (int page = firstPage; page < endPage; page++) {
                fill(page, firstRow);
            }
        }

        /** Leaves the range's k-th row between {@code bounds[k]} and {@code bounds[k + 1]}. */
        private void groupByRow(int range) {
            List<PackedRecords> parts = new ArrayList<>();
            long size = 0;
            for (StagedEntries staging : stagings) {
                PackedRecords part = staging.take(range);
                if (part != null) {
                    parts.add(part);
                    size += part.size();
                }
            }
            if (keys.length < size) {
                keys = new long[Pages.grownLength(size, wordsEach)];
                words = new long[keys.length * wordsEach];
            }
            Arrays.fill(bounds, 0);
            for (PackedRecords part : parts) {
                part.read(batch, this::count);
            }
            for (int row = 1, start = 0; row < bounds.length; row++) {
                int length = bounds[row];
                bounds[row] = start;
                start += length;
            }
            for (PackedRecords part : parts) {
                part.read(batch, this::scatter);
            }
        }

        private void count(long[] records, long[] values, int count) {
            int[] lengths = bounds;
            for (int k = 0, shift = rowShift; k < count; k++) {
                lengths[(int) (records[k] >>> shift) + 1]++;
            }
        }

        private void scatter(long[] records, long[] values, int count) {
            int[] next = bounds;
            long[] into = keys;
            long columnBits = (1L << rowShift) - 1 - StagedEntries.BOTH_SIDES;
            for (int k = 0, shift = rowShift, each = wordsEach; k < count; k++) {
                long record = records[k];
                int to = next[(int) (record >>> shift) + 1]++;
                long column = (record & columnBits) << (Integer.SIZE - StagedEntries.SIDE_BITS);
                if (each == 0) {
                    into[to] = column | (record & StagedEntries.BOTH_SIDES);
                } else {
                    into[to] = column | to;
                    Pages.copyValue(values, k, words, to, each);
                }
            }
        }

        private void fill(int page, int firstRow) {
            int from = pages.firstRow(page) - firstRow;
            int to = pages.endRow(page) - firstRow;
            pages.allocate(page, bounds[to] - bounds[from]);
            boolean merges = wordsEach == 0 && duplicates != Duplicates.KEEP;
            int size = 0;
            for (int row = from; row < to; row++) {
                sorter.sort(keys, bounds[row], bounds[row + 1]);
                size = merges
                        ? merge(bounds[row], bounds[row + 1], pages.columns[page], size)
                        : append(bounds[row], bounds[row + 1], page, size);
                pages.ends[firstRow + row] = size;
            }
            pages.truncate(page, size);
        }

        /** Appends a row's distinct columns, and returns the page's new size. */
        private int merge(int from, int to, int[] columns, int size) {
            long[] sorted = keys;
            long commonSides = StagedEntries.BOTH_SIDES;
            int k = from;
            while (k < to) {
                long key = sorted[k++];
                while (k < to && (sorted[k] ^ key) <= StagedEntries.BOTH_SIDES) {
                    key |= sorted[k++];
                }
                commonSides &= key;
                columns[size++] = (int) (key >>> Integer.SIZE);
            }
            if (commonSides != StagedEntries.BOTH_SIDES && !oneSided) {
                oneSided = true;
            }
            return size;
        }

        /** Appends a row with its values, and returns the page's new size. */
        private int append(int from, int to, int page, int size) {
            return sorter.unpack(keys, from, to, words, pages.columns[page], pages.words[page], size, duplicates);
        }
    }
}
