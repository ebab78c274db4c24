package io.gridrcm.node.internal.components;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Ordering;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.ordering.internal.fused.Primitives;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.layout.Scatter;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Moves each small component whole to one cell, its host, which orders all its guests with the local kernel. Guests are
 * renumbered in the order of their vertex numbers, so every tie falls as it would in the whole graph. They come in
 * waves, which bounds the memory that they take.
 */
public final class SmallComponents {
    private final Block block;
    private final Peers peers;
    private final Labels labels;
    private final int[] slots;

    SmallComponents(Block block, Peers peers, Labels labels, int[] slots) {
        this.block = block;
        this.peers = peers;
        this.labels = labels;
        this.slots = slots;
    }

    public void order(Task.OrderSmall task, Options kernel, Consumer<Outcome.Ordered> then) {
        // The other cells of this node are at work too, so each keeps to one thread.
        Options options = kernel.withStart(task.rule()).withMethod(Method.CM).withThreads(1);
        int cells = peers.all().size();
        Parcels members = new Parcels(cells); // (vertex, its component's offset)
        Pairs hostOfColumn = new Pairs();
        for (int slot : slots) {
            int turn = Scatter.into(cells * task.waves(), labels.offset(slot));
            if (turn / cells == task.wave()) {
                members.add(turn % cells, block.vertex(slot), labels.offset(slot));
                hostOfColumn.add(block.ownColumn(slot), turn % cells);
            }
        }
        peers.column()
                .allGather(
                        hostOfColumn.toPairs(),
                        hosts -> peers.all()
                                .allToAll(
                                        edgesByHost(Pairs.concat(hosts))::parcel,
                                        edges -> peers.all()
                                                .allToAll(
                                                        members::parcel,
                                                        guests -> host(guests, edges, options, then))));
    }

    private Parcels edgesByHost(Pairs hostOfColumn) {
        Parcels edges = new Parcels(peers.all().size());
        Adjacency matrix = block.columns();
        for (int k = 0; k < hostOfColumn.size(); k++) {
            int column = hostOfColumn.index(k);
            int vertex = block.vertexOfColumn(column);
            int[] page = matrix.page(column);
            for (int at = matrix.start(column), end = matrix.end(column); at < end; at++) {
                int neighbour = block.vertexOfRow(page[at]);
                if (neighbour < vertex) {
                    edges.add(hostOfColumn.value(k), vertex, neighbour);
                }
            }
        }
        return edges;
    }

    private void host(int[][] members, int[][] edges, Options options, Consumer<Outcome.Ordered> then) {
        Pairs offsetOfVertex = Pairs.concat(members);
        VertexIndex guests = new VertexIndex();
        IntStream.of(Primitives.ind(offsetOfVertex)).sorted().forEach(guests::indexOf);
        int[] component = new int[guests.size()];
        for (int k = 0; k < component.length; k++) {
            component[guests.indexOf(offsetOfVertex.index(k))] = offsetOfVertex.value(k);
        }
        Ordering ordering = Rcm.order(graphOf(guests, Pairs.concat(edges)), options);
        peers.all().allToAll(labelsByOwner(ordering.permutation(), guests, component)::parcel, received -> {
            labels.set(Pairs.concat(received));
            then.accept(new Outcome.Ordered(ordering.components(), ordering.pseudoDiameter()));
        });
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

    private Parcels labelsByOwner(Permutation order, VertexIndex guests, int[] component) {
        Layout layout = block.layout();
        Parcels parcels = new Parcels(peers.all().size());
        int componentStart = 0;
        for (int position = 0; position < order.size(); position++) {
            int guest = order.oldOf(position);
            if (component[guest] != component[order.oldOf(componentStart)]) {
                componentStart = position;
            }
            int vertex = guests.vertex(guest);
            parcels.add(layout.ownerOf(vertex), layout.slotOf(vertex), position - componentStart);
        }
        return parcels;
    }
}
