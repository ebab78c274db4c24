package io.gridrcm.node.internal.components;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Ordering;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.grid.Primitives;
import io.gridrcm.protocol.internal.layout.GridHash;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.internal.kernel.VertexIndex;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves each small component whole to one cell, its host, which orders all its guests with the local kernel. Guests are
 * renumbered in the order of their vertex numbers, so every tie falls as it would in the whole graph. They come in
 * waves, which bounds the memory that they take.
 */
public final class SmallComponents {
    private static final int MOST_WAVES = 32;

    private final CellGraph block;
    private final Site site;
    private final int cells;
    private final Labels labels;
    private final int[] slots;
    private final int waves;
    private int wave;
    private int depth;

    /** Takes this cell's slots in small components, and the entries of all those components. */
    SmallComponents(CellGraph block, Labels labels, int[] slots, long entries, GridTuning tuning) {
        this.block = block;
        this.labels = labels;
        this.slots = slots;
        site = block.site();
        cells = site.members(Axis.ALL);
        long entriesPerWave = (long) tuning.waveEntries() * cells;
        waves = (int) Math.min(MOST_WAVES, (entries + entriesPerWave - 1) / entriesPerWave);
    }

    /** Gives the depth of the deepest sweep that this cell has made. */
    public Later<Integer> order(Options options) {
        return Later.repeat(() -> wave < waves ? orderWave(options) : Later.of(false))
                .map(end -> depth);
    }

    private Later<Boolean> orderWave(Options options) {
        Parcel[] members = Parcel.forEach(cells); // (vertex, its component's offset)
        Pairs hostOfRow = new Pairs();
        for (int slot : slots) {
            int turn = GridHash.into(cells * waves, labels.offset(slot));
            if (turn / cells == wave) {
                members[turn % cells].putInt(block.own().global(slot)).putInt(labels.offset(slot));
                hostOfRow.add(block.ownRow(slot), turn % cells);
            }
        }
        wave++;
        return site.allGather(Axis.ROW, hostOfRow.toPairs())
                .then(hosts -> send(edgesByHost(Pairs.concat(hosts))))
                .then(edges -> send(members).map(guests -> host(guests, edges, options)))
                .then(this::send)
                .map(this::takeLabels);
    }

    private Later<int[][]> send(Parcel[] parcels) {
        return site.allToAll(Axis.ALL, Parcel.contents(parcels));
    }

    private boolean takeLabels(int[][] parcels) {
        for (int[] pairs : parcels) {
            labels.set(CellGraph.localised(pairs, 0, block.own()));
        }
        return true;
    }

    private Parcel[] edgesByHost(Pairs hostOfRow) {
        Parcel[] edges = Parcel.forEach(cells);
        Adjacency matrix = block.lists();
        for (int k = 0; k < hostOfRow.size(); k++) {
            int row = hostOfRow.index(k);
            int vertex = block.rows().global(row);
            int[] page = matrix.page(row);
            for (int at = matrix.start(row), end = matrix.end(row); at < end; at++) {
                int neighbour = block.columns().global(page[at]);
                if (neighbour < vertex) {
                    edges[hostOfRow.value(k)].putInt(vertex).putInt(neighbour);
                }
            }
        }
        return edges;
    }

    /** Returns the guests' labels, by owner. */
    private Parcel[] host(int[][] members, int[][] edges, Options options) {
        Pairs offsetOfVertex = Pairs.concat(members);
        VertexIndex guests = new VertexIndex();
        IntStream.of(Primitives.ind(offsetOfVertex)).sorted().forEach(guests::indexOf);
        int[] component = new int[guests.size()];
        for (int k = 0; k < component.length; k++) {
            component[guests.indexOf(offsetOfVertex.index(k))] = offsetOfVertex.value(k);
        }
        Ordering ordering = Rcm.order(graphOf(guests, Pairs.concat(edges)), options);
        depth = Math.max(depth, ordering.pseudoDiameter());
        return labelsByOwner(ordering.permutation(), guests, component);
    }

    private static Graph graphOf(VertexIndex guests, Pairs edges) {
        int[] from = new int[edges.size()];
        int[] to = new int[edges.size()];
        Arrays.setAll(from, k -> guests.indexOf(edges.index(k)));
        Arrays.setAll(to, k -> guests.indexOf(edges.value(k)));
        GraphBuilder builder = new GraphBuilder(guests.size());
        builder.accept(from, to, from.length, true);
        return builder.build(1);
    }

    private Parcel[] labelsByOwner(Permutation order, VertexIndex guests, int[] component) {
        Parcel[] parcels = Parcel.forEach(cells);
        int componentStart = 0;
        for (int position = 0; position < order.size(); position++) {
            int guest = order.oldOf(position);
            if (component[guest] != component[order.oldOf(componentStart)]) {
                componentStart = position;
            }
            int vertex = guests.vertex(guest);
            parcels[site.ownerOf(vertex)].putInt(vertex).putInt(position - componentStart);
        }
        return parcels;
    }
}
