package io.gridrcm.node.internal.walk;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.ordering.internal.grid.AscendingProduct;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.protocol.internal.layout.GridHash;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import java.util.Arrays;

/**
 * Gives each vertex a cluster, by one breadth-first search from many centres at once. That takes as many supersteps as
 * the largest cluster's radius, whatever the numbering.
 *
 * <p>Each run of so many vertex numbers has one centre, at a hashed place, and the run's number names the cluster. A
 * vertex whose component has no centre joins the cluster of its own run.
 */
final class Clustering {
    private static final int NONE = -1;

    private final CellGraph block;

    private final int runLength;
    private final AscendingProduct product;
    private final int[] clusterOfSlot;
    private Pairs claimed = new Pairs(); // by block row, in the last superstep
    private int supersteps;

    Clustering(CellGraph block, int runLength) {
        this.block = block;
        this.runLength = runLength;
        product = block.newProduct();
        clusterOfSlot = new int[block.owned()];
    }

    /** Gives the cluster of each of this cell's slots. */
    Later<int[]> run() {
        Arrays.fill(clusterOfSlot, NONE);
        for (int slot = 0; slot < clusterOfSlot.length; slot++) {
            int vertex = block.own().global(slot);
            int run = vertex / runLength;
            if (vertex % runLength == GridHash.into(runLength, run)) {
                claim(slot, run);
            }
        }
        return Later.repeat(this::grow).map(end -> {
            Arrays.setAll(
                    clusterOfSlot,
                    slot -> clusterOfSlot[slot] == NONE ? block.own().global(slot) / runLength : clusterOfSlot[slot]);
            return clusterOfSlot;
        });
    }

    int supersteps() {
        return supersteps;
    }

    /** Returns whether the frontier had any vertex. */
    private Later<Boolean> grow() {
        supersteps++;
        return block.site()
                .allGather(Axis.ROW, claimed.toPairs())
                .map(Pairs::concat)
                .then(frontier -> block.sendToOwners(product.spmspv(frontier), frontier.size()))
                .map(this::select);
    }

    /** The first cluster to reach a vertex takes it. The headers add up to the frontier's full size. */
    private boolean select(int[][] products) {
        int frontierSize = 0;
        claimed = new Pairs();
        for (int[] parcel : products) {
            frontierSize += parcel[0];
            for (int at = 1; at < parcel.length; at += 2) {
                int slot = block.own().local(parcel[at]);
                if (clusterOfSlot[slot] == NONE) {
                    claim(slot, parcel[at + 1]);
                }
            }
        }
        return frontierSize > 0;
    }

    private void claim(int slot, int cluster) {
        clusterOfSlot[slot] = cluster;
        claimed.add(block.ownRow(slot), cluster);
    }
}
