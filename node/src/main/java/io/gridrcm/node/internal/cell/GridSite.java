package io.gridrcm.node.internal.cell;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.node.internal.sweep.Meter;
import io.gridrcm.node.internal.sweep.Pacer;
import io.gridrcm.ordering.internal.grid.Labelling;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.function.IntFunction;

/** A cell's place on the grid, as its operations see it. */
record GridSite(CellSpec spec, Peers peers, Meter meter, Pacer pacer, Reporting.Reports driver)
        implements Site, Labelling.Host {
    @Override
    public int gridRows() {
        return spec.layout().shape().rows();
    }

    @Override
    public int gridColumns() {
        return spec.layout().shape().columns();
    }

    @Override
    public int cell() {
        return spec.cell();
    }

    @Override
    public int runBits() {
        return spec.layout().runBits();
    }

    @Override
    public int ownerOf(int index) {
        return spec.layout().ownerOf(index);
    }

    @Override
    public Later<int[][]> allToAll(Axis group, IntFunction<int[]> parcelFor) {
        return switch (group) {
            case SELF -> Site.ALONE.allToAll(group, parcelFor);
            case ROW -> peers.row().allToAll(parcelFor);
            case COLUMN -> peers.column().allToAll(parcelFor);
            case ALL -> peers.all().allToAll(parcelFor);
        };
    }

    /** Cell 0 speaks for all. */
    @Override
    public void report(int stage, int items) {
        if (spec.cell() == 0) {
            driver.reached(stage, items);
        }
    }

    @Override
    public Later<Labelling> beginLabelling(Shard shard, MatrixPart graph) {
        return graph.degrees(shard)
                .map(degrees -> new CellLabelling(spec, new CellGraph(shard, graph, degrees), peers, meter, pacer));
    }
}
