package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sorted copies of the slices that a builder was given, cut at the pages' borders. Usually each is a whole page, and
 * becomes that page as it is.
 */
final class SlicedRows {
    private final Shape shape;
    private final int shift;
    private final List<RowSlice> slices = new ArrayList<>();
    private final AtomicLong mirrorSum = new AtomicLong();
    private @Nullable MirrorChecksum checksum; // if the slices are scanned as edges
    private boolean keepsLoops = true;
    private boolean hasRows;
    private boolean hasColumns;
    private volatile boolean hasRepeats;

    SlicedRows(Shape shape, int shift) {
        this.shape = shape;
        this.shift = shift;
    }

    /** Has every slice pass an {@link EdgeScan}. Call this before the first. */
    void scanAsEdges(boolean withLoops) {
        checksum = new MirrorChecksum(MirrorChecksum.newKey());
        keepsLoops = withLoops;
    }

    /** Takes any number of threads, and overwrites the slice. */
    void add(RowSlice slice) {
        if (checksum == null) {
            keepPages(slice, isAscending(slice));
        } else {
            EdgeScan scan = new EdgeScan(slice, checksum, keepsLoops);
            mirrorSum.addAndGet(scan.sum());
            keepPages(scan.kept(), scan.ascends());
        }
    }

    /** Whether a block that {@link #join} has given equals its transpose, bit for bit. */
    boolean isSymmetric(Block joined, Team team) {
        return checksum == null ? MirrorChecksum.isSymmetric(joined, team) : joined.knownSymmetric;
    }

    private void keepPages(RowSlice slice, boolean ascends) {
        if (!ascends) {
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
        return pages.toBlock().known(checksum != null && mirrorSum.get() == 0, !keepsLoops);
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

    private static RowSlice copyOf(RowSlice slice, int fromRow, int toRow) {
        int from = slice.start(fromRow);
        int end = slice.start(toRow);
        int[] ends = Arrays.copyOfRange(slice.ends(), fromRow, toRow);
        for (int k = 0; k < ends.length; k++) {
            ends[k] -= from;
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
