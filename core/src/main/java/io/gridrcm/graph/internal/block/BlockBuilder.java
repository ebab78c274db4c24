package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@link Block} from entries that arrive in any order, on any number of threads. It holds little more than
 * the block at any time.
 *
 * <p>Rows that arrive as rows are copied once, by {@link SlicedRows}. Loose entries wait in a {@link StagedEntries},
 * and {@link Placement} sorts them. Those of a symmetric matrix wait once, in the upper triangle, and
 * {@link TriangleMirror} derives the lower one without a sort.
 */
public final class BlockBuilder implements MatrixSink {
    /** A wave of a triangle's rows is large enough to keep the threads busy, and no larger. */
    private static final int RANGES_PER_THREAD = 3;

    private static final int TASKS_PER_WAVE = 8;

    private final Shape shape;
    private final Form form;
    private final Grain grain;
    private final int pageShift; // as the expected entries suggest
    private final long room; // in entries
    private final AtomicLong taken = new AtomicLong();
    private final SlicedRows sliced;
    private final StagedEntries own; // for the thread that calls add
    private final Deque<StagedEntries> idle =
            new ConcurrentLinkedDeque<>(); // a batch borrows one, so entries need no lock
    private long added;
    private boolean oneSided;

    /** What is built of the entries. */
    public enum Form {
        GENERAL,
        /** The same, where the entries are known to hold each one's mirror image, with the same value. */
        SYMMETRIC,
        /** A square pattern with each entry's mirror image, and without its diagonal. */
        GRAPH
    }

    public BlockBuilder(Shape shape, long expectedEntries, Grain grain, long room) {
        this(shape, Form.GENERAL, expectedEntries, grain, room);
    }

    /**
     * Throws {@link OutOfMemoryError} once the entries take more than {@code room} bytes. The expected entries only
     * choose the size of a page.
     */
    public BlockBuilder(Shape shape, Form form, long expectedEntries, Grain grain, long room) {
        this.shape = shape;
        this.form = form;
        this.grain = grain;
        this.room = room / Block.bytes(1, shape.field());
        pageShift = shiftFor(expectedEntries);
        sliced = new SlicedRows(shape, pageShift);
        if (form == Form.GRAPH) {
            sliced.scanAsEdges(false);
        }
        own = new StagedEntries(shape, pageShift);
        idle.push(own);
    }

    public Field field() {
        return shape.field();
    }

    /** Adds an entry of a general matrix, with the value at that place of the words. It takes only one thread. */
    public void add(int row, int column, long[] words, int at) {
        requireRoom(++added);
        own.add(row, column, StagedEntries.BOTH_SIDES, words, at);
    }

    /** As {@link #add}, for an entry of a pattern that is only the mirror image of one in the input. */
    public void addMirrorImage(int row, int column) {
        requireRoom(++added);
        own.add(row, column, StagedEntries.BACKWARD, Block.NO_WORDS, 0);
    }

    @Override
    public void accept(int[] rows, int[] columns, long[] words, int count) {
        requireRoom(taken.addAndGet(count));
        stage(rows, columns, words, count, false);
    }

    @Override
    public void acceptMirrored(int[] rows, int[] columns, long[] words, int count, Field field) throws IOException {
        if (form == Form.GENERAL) {
            MatrixSink.super.acceptMirrored(rows, columns, words, count, field);
        } else {
            requireRoom(taken.addAndGet(2L * count));
            stage(rows, columns, words, count, true);
        }
    }

    @Override
    public void expectEdges(boolean needsLoops) {
        if (form == Form.GENERAL && shape.rows() == shape.columns() && shape.field() != Field.COMPLEX) {
            sliced.scanAsEdges(needsLoops);
        }
    }

    @Override
    public void acceptRows(RowSlice slice) throws IOException {
        if (slice.byColumn() && shape.rows() != shape.columns()) {
            slice.expandTo(this);
        } else {
            requireRoom(taken.addAndGet(slice.entries()));
            sliced.add(slice);
        }
    }

    /** Call this once, after the last entry is in. A graph's duplicates must not be kept. */
    public Block build(Duplicates duplicates, Team team) {
        Block joined = staged() == 0 ? joinSlices(team) : null;
        if (joined != null) {
            return joined;
        }
        sliced.drainTo(this::stage, team);
        long staged = staged();
        long entries = form == Form.GENERAL ? staged : 2 * staged;
        Pages pages = new Pages(shape, Math.min(own.rangeShift, shiftFor(entries)));
        Placement placement = new Placement(List.copyOf(idle), pages, duplicates);
        if (form == Form.GENERAL) {
            placement.fillPages(0, shape.rows(), staged, team);
        } else {
            placeAndMirror(placement, pages, staged, team);
        }
        oneSided = placement.hasOneSidedEntry();
        return pages.toBlock();
    }

    /** Once a graph or a merged pattern is built: whether some entry is there only as a mirror image. */
    public boolean hasOneSidedEntry() {
        return oneSided;
    }

    private void placeAndMirror(Placement placement, Pages pages, long staged, Team team) {
        TriangleMirror mirroring = new TriangleMirror(pages);
        int rows = shape.rows();
        long ranges = Pages.groups(rows, own.rangeShift);
        long rangesPerWave = (long) RANGES_PER_THREAD * team.threads();
        rangesPerWave = Math.max(rangesPerWave, ranges * TASKS_PER_WAVE * grain.taskWork() / Math.max(1, staged));
        for (int from = 0, to; from < rows; from = to) {
            to = (int) Math.min(rows, from + (Math.min(ranges, rangesPerWave) << own.rangeShift));
            long entries = (long) ((double) staged * (to - from) / rows);
            placement.fillPages(from, to, entries, team);
            mirroring.makeRoom(from, to, entries, team);
        }
        mirroring.complete(staged, team);
    }

    /** Null unless the slices are the block's rows. Columns are, and so are a graph's rows, if they are symmetric. */
    private @Nullable Block joinSlices(Team team) {
        Block joined = sliced.join(team);
        boolean needsSymmetry = form == Form.GRAPH || (form == Form.GENERAL && sliced.hasColumns());
        return joined != null && needsSymmetry && !sliced.isSymmetric(joined, team) ? null : joined;
    }

    /** Pages with values hold fewer entries, since a collector wastes the end of a region that a page does not fit. */
    private int shiftFor(long entries) {
        return Pages.shift(
                shape.rows(), (long) ((double) entries * (1 + shape.field().words())), grain);
    }

    private long staged() {
        long staged = 0;
        for (StagedEntries staging : idle) {
            staged += staging.size();
        }
        return staged;
    }

    private void requireRoom(long entries) {
        if (entries > room) {
            throw new OutOfMemoryError("there is room for " + room + " entries of the matrix, and more came");
        }
    }

    private void stage(RowSlice slice) {
        try {
            slice.expandTo((rows, columns, words, count) -> stage(rows, columns, words, count, false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void stage(int[] rows, int[] columns, long[] words, int count, boolean mirrored) {
        StagedEntries borrowed = idle.poll();
        StagedEntries staging = borrowed != null ? borrowed : new StagedEntries(shape, pageShift);
        try {
            if (form == Form.GRAPH) {
                stageEdges(staging, rows, columns, count, mirrored);
            } else if (form == Form.SYMMETRIC) {
                stageUpper(staging, rows, columns, words, count, mirrored);
            } else {
                for (int k = 0; k < count; k++) {
                    staging.add(rows[k], columns[k], StagedEntries.BOTH_SIDES, words, k);
                }
            }
        } finally {
            idle.push(staging);
        }
    }

    private static void stageUpper(
            StagedEntries into, int[] rows, int[] columns, long[] words, int count, boolean mirrored) {
        for (int k = 0; k < count; k++) {
            if (rows[k] <= columns[k]) {
                into.add(rows[k], columns[k], StagedEntries.BOTH_SIDES, words, k);
            } else if (mirrored) {
                into.add(/* row= */ columns[k], /* column= */ rows[k], StagedEntries.BOTH_SIDES, words, k);
            }
        }
    }

    private static void stageEdges(StagedEntries into, int[] rows, int[] columns, int count, boolean mirrored) {
        int given = mirrored ? StagedEntries.BOTH_SIDES : 0;
        for (int k = 0; k < count; k++) {
            int row = rows[k];
            int column = columns[k];
            if (row != column) {
                int sides = given | (row < column ? StagedEntries.FORWARD : StagedEntries.BACKWARD);
                into.add(Math.min(row, column), Math.max(row, column), sides, Block.NO_WORDS, 0);
            }
        }
    }
}
