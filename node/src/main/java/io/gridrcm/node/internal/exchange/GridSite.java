package io.gridrcm.node.internal.exchange;

import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.function.IntFunction;

/** A cell's place on the grid and its groups, as the algebra sees them. */
public record GridSite(Layout layout, int cell, Peers peers, Reporting.Reports reports) implements Site {
    @Override
    public void report(int stage, int items) {
        reports.reached(stage, items);
    }

    @Override
    public int gridRows() {
        return layout.shape().rows();
    }

    @Override
    public int gridColumns() {
        return layout.shape().columns();
    }

    @Override
    public int runBits() {
        return layout.runBits();
    }

    @Override
    public int ownerOf(int index) {
        return layout.ownerOf(index);
    }

    @Override
    public Later<int[][]> allToAll(Axis group, IntFunction<int[]> parcelFor) {
        return switch (group) {
            case SELF -> Site.ALONE.allToAll(group, parcelFor);
            case ROW -> exchange(peers.row(), parcelFor);
            case COLUMN -> exchange(peers.column(), parcelFor);
            case ALL -> exchange(peers.all(), parcelFor);
        };
    }

    private static Later<int[][]> exchange(Group group, IntFunction<int[]> parcelFor) {
        Later<int[][]> parcels = new Later<>();
        group.allToAll(parcelFor, parcels::complete);
        return parcels;
    }
}
