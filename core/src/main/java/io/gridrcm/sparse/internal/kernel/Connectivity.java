package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Each vertex's lowest connected vertex, on a grid. Every cell shrinks its block to a {@link SpanningForest}, and the
 * cells join those by hooking and pointer jumping, in the manner of Shiloach and Vishkin. So the entries are read once,
 * and the number of exchanges grows with the logarithm of a component's size, whatever its diameter.
 */
public final class Connectivity {
    private static final int MOST_WAVES = 8;

    /** A line gives one edge at most, which is small beside an entry with its value. */
    private static final int LINES_PER_WAVE_ENTRY = 4;

    private final Site site;
    private final Share own;
    private final Directory directory;
    private final int waves;
    private final int[] leader; // of this cell's vertices
    private int wave;
    private int[] edges = {}; // pairs of vertices whose trees may be apart
    private int[] moving = {}; // this cell's vertices that may not point at a root

    private Connectivity(Shard shard, int vertices, int[] leader) {
        this.leader = leader;
        site = shard.site();
        own = shard.share(Axis.SELF, vertices);
        directory = new Directory(shard, vertices);
        long lines = (long) vertices / site.gridRows() + vertices / site.gridColumns();
        waves = (int) Math.min(
                MOST_WAVES,
                1 + lines / LINES_PER_WAVE_ENTRY / shard.team().grain().waveEntries());
    }

    /**
     * Gives the lowest vertices of this cell's own, in a symmetric matrix.
     *
     * @param isOpen by own index; it may leave out whole components, whose vertices then stand for themselves
     */
    public static Later<int[]> lowestVertices(Shard shard, MatrixPart graph, IntPredicate isOpen) {
        int vertices = graph.shape().rows();
        int[] leader = shard.share(Axis.SELF, vertices).globals();
        int[] open = IntStream.range(0, leader.length).filter(isOpen).toArray();
        Connectivity trees = new Connectivity(shard, vertices, leader);
        return shard.site()
                .allGather(Axis.ROW, trees.leadersOf(open))
                .map(rows -> new SpanningForest(shard, graph, rows))
                .then(forest -> Later.repeat(() -> trees.takeWave(forest, open)))
                .map(end -> leader);
    }

    /** Waves bound the memory. After each, every open vertex points at its root. */
    private Later<Boolean> takeWave(SpanningForest forest, int[] open) {
        edges = forest.edges(wave, waves);
        return Later.repeat(this::contract).then(end -> jump(open)).map(end -> ++wave < waves);
    }

    /** Merges trees once, and returns whether any edge joined two. Their ends must be roots, or point at them. */
    private Later<Boolean> contract() {
        return directory.lookUp(edges, leader).then(roots -> {
            edges = withoutLoops(roots);
            return ifAnyCellHas(edges, () -> hook().then(this::jump));
        });
    }

    /** Hangs each root under its lowest neighbouring root, if that is lower, and gives the vertices that moved. */
    private Later<int[]> hook() {
        Parcel[] offers = Parcel.forEach(site.members(Axis.ALL), 0, edges.length);
        for (int at = 0; at < edges.length; at += 2) {
            int higher = Math.max(edges[at], edges[at + 1]);
            offers[site.ownerOf(higher)].putInt(higher).putInt(Math.min(edges[at], edges[at + 1]));
        }
        return site.allToAll(Axis.ALL, Parcel.contents(offers)).map(this::accept);
    }

    private int[] accept(int[][] offers) {
        BitSet hooked = new BitSet();
        for (int[] pairs : offers) {
            for (int at = 0; at < pairs.length; at += 2) {
                int root = own.local(pairs[at]);
                leader[root] = Math.min(leader[root], pairs[at + 1]);
                hooked.set(root);
            }
        }
        return hooked.stream().toArray();
    }

    /** Points those vertices at their roots, halving every path in each round. */
    private Later<Boolean> jump(int[] vertices) {
        moving = IntStream.of(vertices).filter(v -> leader[v] != own.global(v)).toArray();
        return Later.repeat(() -> ifAnyCellHas(moving, this::jumpOnce));
    }

    private Later<int[]> jumpOnce() {
        return directory.lookUp(leadersOf(moving), leader).map(above -> {
            int moved = 0;
            for (int k = 0; k < above.length; k++) {
                if (leader[moving[k]] != above[k]) {
                    leader[moving[k]] = above[k];
                    moving[moved++] = moving[k];
                }
            }
            moving = Arrays.copyOf(moving, moved);
            return moving;
        });
    }

    /** Returns whether the step was taken. */
    private Later<Boolean> ifAnyCellHas(int[] work, Supplier<Later<?>> step) {
        return site.allReduce(work.length, Long::sum)
                .then(total -> total == 0 ? Later.of(false) : step.get().map(done -> true));
    }

    private int[] leadersOf(int[] vertices) {
        int[] leaders = new int[vertices.length];
        Arrays.setAll(leaders, k -> leader[vertices[k]]);
        return leaders;
    }

    private static int[] withoutLoops(int[] ends) {
        int kept = 0;
        for (int at = 0; at < ends.length; at += 2) {
            if (ends[at] != ends[at + 1]) {
                ends[kept++] = ends[at];
                ends[kept++] = ends[at + 1];
            }
        }
        return Arrays.copyOf(ends, kept);
    }
}
