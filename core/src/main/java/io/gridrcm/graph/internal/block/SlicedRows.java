package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sorted copies of the slices that a builder was given, cut at the pages' borders. Usually each is a whole page, and
 * becomes that page as it is.
 */
final class SlicedRows {
    private final Shape shape;
    private final int shift;
    private final boolean dropsDiagonal;
    private final List<RowSlice> slices = new ArrayList<>();
    private boolean hasRows;
    private boolean hasColumns;
    private volatile boolean hasRepeats;

    SlicedRows(Shape shape, int shift, boolean dropsDiagonal) {
        this.shape = shape;
        this.shift = shift;
        this.dropsDiagonal = dropsDiagonal;
    }

    /** Takes any number of threads, and overwrites the slice. */
    void add(RowSlice slice) {
        if (!isAscending(slice)) {
            sort(slice);
        }
        for (int from = 0, to; from < slice.ends().length; from = to) {
            to = Math.min(slice.ends().length, from + (1 << shift) - (slice.first() + from) % (1 << shift));
            keep(copyOf(slice, from, to));
        }
    }

    /** Whether some slice holds columns. */
    boolean hasColumns() {
        return hasColumns;
    }

    /** The slices as a block, which shares their arrays. Null unless they run one way, and hold no place twice. */
    @Nullable
    Block join(Team team) {
        if (hasRepeats || hasRows == hasColumns) {
            return null;
        }
        slices.sort(Comparator.comparingInt(RowSlice::first));
        int[] firstOfPage = new int[Pages.groups(shape.rows(), shift) + 1];
        int endRow = 0;
        for (RowSlice slice : slices) {
            if (slice.first() < endRow) {
                return null;
            }
            endRow = slice.first() + slice.ends().length;
            firstOfPage[(slice.first() >>> shift) + 1]++;
        }
        for (int page = 1; page < firstOfPage.length; page++) {
            firstOfPage[page] += firstOfPage[page - 1];
        }
        Pages pages = new Pages(shape, shift);
        RowSlice[] joined = new RowSlice[pages.count()];
        team.forEach(joined.length, shape.rows(), page -> {
            joined[page] = fill(pages, page, slices.subList(firstOfPage[page], firstOfPage[page + 1]));
            for (int k = firstOfPage[page]; k < firstOfPage[page + 1]; k++) {
                slices.set(k, joined[page]); // frees the pieces
            }
        });
        slices.clear();
        slices.addAll(Arrays.asList(joined));
        return pages.toBlock();
    }

    /** Hands over the slices, and forgets each as it goes. */
    void drainTo(Consumer<RowSlice> taker, Team team) {
        Queue<RowSlice> left = new ConcurrentLinkedQueue<>(slices);
        int count = slices.size();
        slices.clear();
        team.forEach(count, (long) count * team.grain().taskWork(), k -> taker.accept(left.remove()));
    }

    private synchronized void keep(RowSlice slice) {
        slices.add(slice);
        hasColumns |= slice.byColumn();
        hasRows |= !slice.byColumn();
    }

    private static boolean isAscending(RowSlice slice) {
        int[] indices = slice.indices();
        int falls = 0;
        for (int at = 1, end = slice.entries(); at < end; at++) {
            falls += (indices[at] - indices[at - 1] - 1) >>> 31;
        }
        for (int k = 1; k < slice.ends().length; k++) {
            int at = slice.start(k);
            falls -= at > 0 && at < slice.ends()[k] ? (indices[at] - indices[at - 1] - 1) >>> 31 : 0;
        }
        return falls == 0;
    }

    private void sort(RowSlice slice) {
        RowSorter sorter = new RowSorter(slice.field());
        for (int k = 0; k < slice.ends().length; k++) {
            sorter.tidy(slice.indices(), slice.words(), slice.start(k), slice.ends()[k], Duplicates.KEEP);
        }
        if (!isAscending(slice)) {
            hasRepeats = true;
        }
    }

    private RowSlice copyOf(RowSlice slice, int fromRow, int toRow) {
        int from = slice.start(fromRow);
        int[] ends = new int[toRow - fromRow];
        int end = from;
        for (int k = fromRow; k < toRow; k++) {
            end = dropsDiagonal ? moveOffDiagonal(slice, k, end) : slice.ends()[k];
            ends[k - fromRow] = end - from;
        }
        int each = slice.field().words();
        return new RowSlice(
                slice.field(),
                slice.byColumn(),
                slice.first() + fromRow,
                ends,
                Arrays.copyOfRange(slice.indices(), from, end),
                Arrays.copyOfRange(slice.words(), from * each, end * each));
    }

    /** Moves a pattern's row down to that place, without its diagonal, and returns where it ends. */
    private static int moveOffDiagonal(RowSlice slice, int k, int to) {
        int[] indices = slice.indices();
        int row = slice.first() + k;
        for (int at = slice.start(k), end = slice.ends()[k]; at < end; at++) {
            int index = indices[at];
            indices[to] = index;
            to += -(index ^ row) >>> 31;
        }
        return to;
    }

    /** Makes a page of its slices, and returns it as one. */
    private RowSlice fill(Pages pages, int page, List<RowSlice> pieces) {
        int first = pages.firstRow(page);
        int[] ends = new int[pages.endRow(page) - first];
        if (pieces.size() == 1 && pieces.get(0).ends().length == ends.length) {
            ends = pieces.get(0).ends();
            pages.columns[page] = pieces.get(0).indices();
            pages.words[page] = pieces.get(0).words();
        } else {
            concatenate(pages, page, pieces, ends);
        }
        System.arraycopy(ends, 0, pages.ends, first, ends.length);
        return new RowSlice(shape.field(), hasColumns, first, ends, pages.columns[page], pages.words[page]);
    }

    private static void concatenate(Pages pages, int page, List<RowSlice> pieces, int[] ends) {
        long entries = 0;
        for (RowSlice piece : pieces) {
            entries += piece.entries();
        }
        pages.allocate(page, entries);
        int size = 0;
        for (RowSlice piece : pieces) {
            pages.copyInto(page, size, piece.indices(), piece.words(), 0, piece.entries());
            for (int k = 0; k < piece.ends().length; k++) {
                ends[piece.first() - pages.firstRow(page) + k] = size + piece.ends()[k];
            }
            size += piece.entries();
        }
        for (int k = 1; k < ends.length; k++) {
            ends[k] = Math.max(ends[k], ends[k - 1]); // a row that no slice holds is empty
        }
    }
}
