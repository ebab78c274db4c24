package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.sparse.internal.kernel.VertexIndex;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.Arrays;

/** The size, the entries and the seed of some components, each known by its leader. */
final class ComponentTally {
    private static final int FIELDS = 5;

    private final VertexIndex leaders = new VertexIndex();
    private int[] vertices = new int[0];
    private int[] entries = new int[0]; // stops at Integer.MAX_VALUE
    private long[] seedKey = new long[0];

    /** Adds up the cells' tallies, and gives the components whose leaders this cell owns. */
    static Later<ComponentTally> collect(CellGraph block, int[] leaderOfSlot) {
        ComponentTally partial = new ComponentTally();
        for (int slot = 0; slot < leaderOfSlot.length; slot++) {
            partial.add(leaderOfSlot[slot], 1, block.degrees()[slot], block.key(slot));
        }
        return block.site()
                .allToAll(Axis.ALL, Parcel.contents(partial.byOwner(block.site())))
                .map(ComponentTally::sum);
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

    private Parcel[] byOwner(Site site) {
        Parcel[] parcels = Parcel.forEach(site.members(Axis.ALL), 0, FIELDS * components());
        for (int component = 0; component < components(); component++) {
            parcels[site.ownerOf(leader(component))]
                    .putInt(leader(component))
                    .putInt(vertices[component])
                    .putInt(entries[component])
                    .putLong(seedKey[component]);
        }
        return parcels;
    }

    private static ComponentTally sum(int[][] parcels) {
        ComponentTally total = new ComponentTally();
        for (int[] parcel : parcels) {
            for (int at = 0; at < parcel.length; at += FIELDS) {
                total.add(parcel[at], parcel[at + 1], parcel[at + 2], Keys.of(parcel[at + 3], parcel[at + 4]));
            }
        }
        return total;
    }
}
