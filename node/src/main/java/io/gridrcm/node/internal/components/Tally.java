package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.Arrays;
import java.util.function.Consumer;

/** The size, the entries and the seed of some components, each known by its leader. */
final class Tally {
    private static final int FIELDS = 5;

    private final VertexIndex leaders = new VertexIndex();
    private int[] vertices = new int[0];
    private int[] entries = new int[0]; // stops at Integer.MAX_VALUE
    private long[] seedKey = new long[0];

    /** Adds up the cells' tallies, and goes on with the components whose leaders this cell owns. */
    static void collect(Block block, Group all, int[] leaderOfSlot, Consumer<Tally> then) {
        Tally partial = new Tally();
        for (int slot = 0; slot < leaderOfSlot.length; slot++) {
            partial.add(leaderOfSlot[slot], 1, block.degrees()[slot], block.key(slot));
        }
        all.allToAll(partial.byOwner(block.layout())::parcel, received -> then.accept(sum(received)));
    }

    int components() {
        return leaders.size();
    }

    int leader(int component) {
        return leaders.vertex(component);
    }

    int vertices(int component) {
        return vertices[component];
    }

    int entries(int component) {
        return entries[component];
    }

    long seedKey(int component) {
        return seedKey[component];
    }

    private void add(int leader, int moreVertices, int moreEntries, long key) {
        int component = leaders.indexOf(leader);
        if (component == vertices.length) {
            int capacity = component + component / 2 + 16;
            vertices = Arrays.copyOf(vertices, capacity);
            entries = Arrays.copyOf(entries, capacity);
            seedKey = Arrays.copyOf(seedKey, capacity);
        }
        seedKey[component] = vertices[component] == 0 ? key : Math.min(seedKey[component], key);
        vertices[component] += moreVertices;
        entries[component] = (int) Math.min(Integer.MAX_VALUE, (long) entries[component] + moreEntries);
    }

    private Parcels byOwner(Layout layout) {
        Parcels parcels = new Parcels(layout.shape().cells(), 0, FIELDS * components());
        for (int component = 0; component < components(); component++) {
            int owner = layout.ownerOf(leader(component));
            parcels.add(owner, leader(component));
            parcels.add(owner, vertices[component], entries[component]);
            parcels.add(owner, Keys.degree(seedKey[component]), Keys.vertex(seedKey[component]));
        }
        return parcels;
    }

    private static Tally sum(int[][] parcels) {
        Tally total = new Tally();
        for (int[] parcel : parcels) {
            for (int at = 0; at < parcel.length; at += FIELDS) {
                total.add(parcel[at], parcel[at + 1], parcel[at + 2], Keys.of(parcel[at + 3], parcel[at + 4]));
            }
        }
        return total;
    }
}
