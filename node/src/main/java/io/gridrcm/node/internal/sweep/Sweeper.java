package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Accumulator;
import io.gridrcm.ordering.internal.fused.AscendingProduct;
import io.gridrcm.ordering.internal.fused.Mask;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.ordering.internal.fused.Primitives;
import io.gridrcm.ordering.internal.search.FarVertices;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import io.gridrcm.protocol.internal.message.Task;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One cell's part in the sweeps. A superstep is the loop body of the paper's algorithm 3: SPMSPV, SELECT, SORTPERM,
 * SET. A sweep without labels is its algorithm 4, which gathers the next frontier in place of sorting it.
 *
 * <p>The dense vectors are made once and cleared by what was put in, so a sweep costs only what it visits.
 */
public final class Sweeper {
    private final Block block;
    private final Peers peers;
    private final GridTuning tuning;
    private final Meter meter;
    private final Pacer pacer;
    private final AscendingProduct product;
    private final Accumulator lowestParent;
    private final Visited own;
    private final Mask labelledByLeader;
    private final BucketSort.Naming rows;
    private final BucketSort.Naming slots;

    public Sweeper(Block block, Peers peers, GridTuning tuning, Meter meter, Pacer pacer) {
        this.block = block;
        this.peers = peers;
        this.tuning = tuning;
        this.meter = meter;
        this.pacer = pacer;
        product = new AscendingProduct(block.columns(), block.layout().blockRows(), block.filledRows());
        lowestParent = new Accumulator(block.owned());
        own = new Visited(block.owned());
        labelledByLeader =
                new Mask(BucketSort.isLeader(block.cell()) ? block.layout().vertices() : 0);
        rows = new BucketSort.Naming(block::vertexOfRow, block.rowDegrees());
        slots = new BucketSort.Naming(block::vertex, block.degrees());
    }

    public void sweep(Task.Sweep task, Consumer<Outcome.Swept> then) {
        product.restart();
        own.clear();
        labelledByLeader.clear();
        new Sweep(task, then).begin();
    }

    /** The labels that the last sweep gave to this cell's vertices. */
    public Pairs labels() {
        return own.labels();
    }

    private final class Sweep {
        private final Task.Sweep task;
        private final Consumer<Outcome.Swept> then;
        private final BucketSort buckets =
                new BucketSort(block, peers, tuning.bucketParents(), labelledByLeader, meter);
        private Pairs frontier = new Pairs(); // this grid column's part: block column to label
        private int level;
        private int levelSize = 1;
        private int visited = 1;
        private int width = 1;

        Sweep(Task.Sweep task, Consumer<Outcome.Swept> then) {
            this.task = task;
            this.then = then;
        }

        void begin() {
            Layout layout = block.layout();
            GridShape shape = layout.shape();
            int owner = layout.ownerOf(task.root());
            if (shape.columnOf(owner) == shape.columnOf(block.cell())) {
                frontier.add(block.column(shape.rowOf(owner), layout.slotOf(task.root())), 0);
            }
            if (BucketSort.isLeader(block.cell())) {
                labelledByLeader.add(task.root());
            }
            own.add(ownPartOf(frontier), 0);
            superstep();
        }

        private void superstep() {
            pacer.whenGranted(level, visited, this::spmspv);
        }

        /** Multiplies the block by the frontier, and sends each row that it reaches to whoever selects it. */
        private void spmspv() {
            meter.enter(task.labelled() ? Part.ORDERING_SPMSPV : Part.SEARCH_SPMSPV);
            long scanned = product.entriesScanned();
            Pairs reached = product.spmspv(frontier);
            meter.countWork(frontier.size() + product.entriesScanned() - scanned);
            if (task.labelled() && buckets.selects(levelSize)) {
                sortperm(reached, rows);
            } else {
                peers.row().allToAll(byOwner(reached)::parcel, this::select);
            }
        }

        /** Each parcel begins with the size of this grid column's frontier. */
        private Parcels byOwner(Pairs reached) {
            Parcels parcels = new Parcels(peers.row().size(), 1, 2 * reached.size());
            int piece = block.pieceLength();
            for (int k = 0; k < reached.size(); k++) {
                int owner = reached.index(k) / piece;
                parcels.add(owner, reached.index(k) - owner * piece, reached.value(k));
            }
            for (int owner = 0; owner < peers.row().size(); owner++) {
                parcels.setHeader(owner, 0, frontier.size());
            }
            return parcels;
        }

        /** Keeps the unvisited vertices. The headers add up to the frontier's full size, since a row spans it. */
        private void select(int[][] products) {
            meter.enter(task.labelled() ? Part.ORDERING_OTHER : Part.SEARCH_OTHER);
            int frontierSize = 0;
            lowestParent.clear();
            for (int[] parcel : products) {
                frontierSize += parcel[0];
                meter.countWork(parcel.length / 2);
                for (int at = 1; at < parcel.length; at += 2) {
                    if (own.lacks(parcel[at])) {
                        lowestParent.add(parcel[at], parcel[at + 1], Math::min);
                    }
                }
            }
            if (task.labelled()) {
                sortperm(lowestParent.toVector(), slots);
            } else if (frontierSize == 0) {
                reduce();
            } else {
                visited += level == 0 ? 0 : frontierSize;
                width = Math.max(width, frontierSize);
                gather(lowestParent.toVector());
            }
        }

        private void sortperm(Pairs parentOf, BucketSort.Naming naming) {
            meter.enter(Part.ORDERING_SORTING);
            buckets.sortperm(parentOf, naming, levelSize, visited, this::set);
        }

        private void set(Level next) {
            meter.enter(Part.ORDERING_OTHER);
            own.add(ownPartOf(next.frontier()), level + 1);
            levelSize = next.size();
            visited += levelSize;
            width = Math.max(width, levelSize);
            if (levelSize == 0 || visited == task.limit()) {
                reduce();
            } else {
                advanceTo(next.frontier());
            }
        }

        private void gather(Pairs next) {
            own.add(next, level + 1);
            meter.enter(Part.SEARCH_SPMSPV);
            Pairs columns = new Pairs(next.size());
            for (int slot : Primitives.ind(next)) {
                columns.add(block.ownColumn(slot), 0);
            }
            peers.column().allGather(columns.toPairs(), parts -> advanceTo(Pairs.concat(parts)));
        }

        private void advanceTo(Pairs nextFrontier) {
            frontier = nextFrontier;
            level++;
            superstep();
        }

        /** Whose a column is cannot be predicted, so each is stored, and kept by counting. */
        private Pairs ownPartOf(Pairs byColumn) {
            int[] pairs = new int[2 * byColumn.size()];
            int first = block.ownColumn(0);
            int end = 0;
            for (int k = 0; k < byColumn.size(); k++) {
                int slot = byColumn.index(k) - first;
                pairs[end] = slot;
                pairs[end + 1] = byColumn.value(k);
                end += (~slot & (slot - block.pieceLength())) >>> 31 << 1;
            }
            return Pairs.wrap(Arrays.copyOf(pairs, end));
        }

        /** Offers this cell's far vertices. The coordinator takes the lowest keys of the deepest cells. */
        private void reduce() {
            meter.enter(Part.SEARCH_OTHER);
            FarVertices far = new FarVertices();
            far.restart(task.farVertices());
            Primitives.reduce(own.lastLevel(), block::key, far::offer);
            List<Long> keys = IntStream.range(0, far.size()).mapToObj(far::key).toList();
            then.accept(new Outcome.Swept(own.lastDepth(), keys, own.count(), width, buckets.bandwidth()));
        }
    }
}
