package io.gridrcm.node.internal.walk;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.AscendingProduct;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.layout.Scatter;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Gives each vertex a cluster, by one breadth-first search from many centres at once. That takes as many supersteps as
 * the largest cluster's radius, whatever the numbering.
 *
 * <p>Each run of so many vertex numbers has one centre, at a hashed place, and the run's number names the cluster. A
 * vertex whose component has no centre joins the cluster of its own run.
 */
final class Clustering {
    private static final int NONE = -1;

    private final Block block;
    private final Peers peers;
    private final int runLength;
    private final AscendingProduct product;
    private final int[] clusterOfSlot;
    private final ObjIntConsumer<int[]> then;
    private int supersteps;

    /** Will go on with the cluster of each of this cell's slots, and the supersteps taken. */
    Clustering(Block block, Peers peers, int runLength, ObjIntConsumer<int[]> then) {
        this.block = block;
        this.peers = peers;
        this.runLength = runLength;
        this.then = then;
        product = new AscendingProduct(block.columns(), block.layout().blockRows(), block.filledRows());
        clusterOfSlot = new int[block.owned()];
    }

    void run() {
        Arrays.fill(clusterOfSlot, NONE);
        Pairs centres = new Pairs();
        for (int slot = 0; slot < clusterOfSlot.length; slot++) {
            int vertex = block.vertex(slot);
            int run = vertex / runLength;
            if (vertex % runLength == Scatter.into(runLength, run)) {
                claim(slot, run, centres);
            }
        }
        grow(centres);
    }

    private void grow(Pairs clusterOfOwnColumn) {
        supersteps++;
        peers.column().allGather(clusterOfOwnColumn.toPairs(), parts -> spmspv(Pairs.concat(parts)));
    }

    private void spmspv(Pairs frontier) {
        peers.row().allToAll(block.byOwner(product.spmspv(frontier), frontier.size())::parcel, this::select);
    }

    /** The first cluster to reach a vertex takes it. The headers add up to the frontier's full size. */
    private void select(int[][] products) {
        int frontierSize = 0;
        Pairs claimed = new Pairs();
        for (int[] parcel : products) {
            frontierSize += parcel[0];
            for (int at = 1; at < parcel.length; at += 2) {
                if (clusterOfSlot[parcel[at]] == NONE) {
                    claim(parcel[at], parcel[at + 1], claimed);
                }
            }
        }
        if (frontierSize > 0) {
            grow(claimed);
        } else {
            Arrays.setAll(
                    clusterOfSlot,
                    slot -> clusterOfSlot[slot] == NONE ? block.vertex(slot) / runLength : clusterOfSlot[slot]);
            then.accept(clusterOfSlot, supersteps);
        }
    }

    private void claim(int slot, int cluster, Pairs claimed) {
        clusterOfSlot[slot] = cluster;
        claimed.add(block.ownColumn(slot), cluster);
    }
}
