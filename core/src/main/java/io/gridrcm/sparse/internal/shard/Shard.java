package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.internal.NoRoomError;
import io.gridrcm.sparse.internal.piece.Pass;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One cell's part of a workspace: its blocks and pieces by name, its threads, and its place among the cells. */
public final class Shard {
    private static final int MOST_SHARES = 64;
    private static final Later<int[]> DONE = Later.of(new int[0]);
    private static final long MEGABYTE = 1_000_000;

    private final Site site;
    private final Team team;
    private final Pass pass;
    private final long bytes;
    private final long mostBytes;
    private final List<@Nullable Part> parts = new ArrayList<>();
    private final Map<Integer, Share[]> shares = new HashMap<>(); // by length, then by axis
    private final Map<Integer, OpenBlock> openBlocks = new HashMap<>();

    /**
     * Matrices may not take the shard beyond that many bytes. No other attempt could give it over {@code mostBytes}.
     */
    public Shard(Site site, Team team, long bytes, long mostBytes) {
        this.site = site;
        this.team = team;
        pass = new Pass(team);
        this.bytes = bytes;
        this.mostBytes = mostBytes;
    }

    public Site site() {
        return site;
    }

    public Team team() {
        return team;
    }

    public boolean isAlone() {
        return site.members(Axis.ALL) == 1;
    }

    @SuppressWarnings("EnumOrdinal") // every operation asks, however small
    public Share share(Axis group, int length) {
        if (shares.size() > MOST_SHARES) {
            shares.clear();
        }
        Share[] known = shares.computeIfAbsent(length, key -> new Share[Axis.values().length]);
        if (known[group.ordinal()] == null) {
            known[group.ordinal()] = new Share(site, group, length);
        }
        return known[group.ordinal()];
    }

    /** The steps on wide vectors that wait. Whoever takes or stores a part runs them first. */
    public Pass pass() {
        return pass;
    }

    public Part part(int id) {
        pass.run();
        return Objects.requireNonNull(parts.get(id));
    }

    public VectorPart vector(int id) {
        pass.run();
        return unfinished(id);
    }

    /** A vector that the pass may have yet to write. */
    public VectorPart unfinished(int id) {
        if (parts.get(id) instanceof IndexPart narrow) {
            parts.set(id, narrow.widened(team));
        }
        return (VectorPart) Objects.requireNonNull(parts.get(id));
    }

    /** This cell's piece of a vector of indices below that bound, with -1 for no entry. Callers only read it. */
    public int[] indices(int id, int bound) {
        return part(id) instanceof IndexPart narrow
                ? narrow.indices()
                : Routing.indicesIn(vector(id).piece(0), bound);
    }

    public MatrixPart matrix(int id) {
        return (MatrixPart) part(id);
    }

    /** Stores a part, and returns an operation's empty answer. */
    public Later<int[]> put(int id, Part part) {
        pass.run();
        return putUnfinished(id, part);
    }

    public Later<int[]> putUnfinished(int id, Part part) {
        while (parts.size() <= id) {
            parts.add(null);
        }
        parts.set(id, part);
        return done();
    }

    public Later<int[]> put(int id, Shape shape, Block block) {
        return put(id, new MatrixPart(shape, block));
    }

    public Later<int[]> free(int id) {
        if (parts.set(id, null) instanceof VectorPart vector) {
            for (int k = 0; k < vector.width(); k++) {
                pass.free(vector.piece(k));
            }
        }
        return done();
    }

    public static Later<int[]> done() {
        return DONE;
    }

    /** A vector of x's length and width, made column by column from about {@code work} entries. */
    public VectorPart byColumn(VectorPart x, long work, IntFunction<Piece> column) {
        if (x.width() == 1) {
            return new VectorPart(x.length(), List.of(column.apply(0)));
        }
        Piece[] pieces = new Piece[x.width()];
        team.forEachInRanges(pieces.length, work, k -> pieces[k] = column.apply(k));
        return new VectorPart(x.length(), List.of(pieces));
    }

    /** The dimensions of this cell's block of such a matrix. */
    public Shape blockOf(Shape shape) {
        return new Shape(
                share(Axis.ROW, shape.rows()).size(),
                share(Axis.COLUMN, shape.columns()).size(),
                shape.field());
    }

    /** Begins this cell's block of such a matrix, with about that many entries in the block. */
    public BlockBuilder builder(Shape shape, long expectedEntries) {
        return new BlockBuilder(blockOf(shape), expectedEntries, team.grain(), room());
    }

    /** Begins a matrix whose entries come from outside the grid. */
    public Later<int[]> open(int id, OpenBlock openBlock) {
        openBlocks.put(id, openBlock);
        return done();
    }

    public OpenBlock openBlock(int id) {
        return Objects.requireNonNull(openBlocks.get(id));
    }

    /** Builds an open matrix, and returns whether a graph's input lacked some mirror image. */
    public boolean close(int id) {
        OpenBlock open = Objects.requireNonNull(openBlocks.remove(id));
        put(id, open.shape(), open.build());
        return open.wasSymmetrised();
    }

    /** The bytes that are still free. */
    public long room() {
        return Math.max(0, bytes - held());
    }

    /** What another attempt could have free. Nobody can use the exact size of a larger need. */
    public long mostRoom() {
        return Math.max(0, mostBytes - held());
    }

    /** Refuses what would not fit, before the heap is harmed. */
    public void requireRoom(long needed, String what) {
        if (needed > room()) {
            throw new NoRoomError(
                    (isAlone() ? "" : "on one of " + site.members(Axis.ALL) + " cells, ") + what + " and needs "
                            + (needed + MEGABYTE - 1) / MEGABYTE + " MB",
                    held() + needed);
        }
    }

    public long entriesInLargestBlock() {
        return parts.stream()
                .filter(MatrixPart.class::isInstance)
                .mapToLong(Part::entries)
                .max()
                .orElse(0);
    }

    private long held() {
        return parts.stream().filter(Objects::nonNull).mapToLong(Part::bytes).sum();
    }
}
