package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.node.internal.walk.Extent;
import io.gridrcm.node.internal.walk.Walker;
import io.gridrcm.ordering.internal.grid.AscendingProduct;
import io.gridrcm.ordering.internal.grid.LabelStep;
import io.gridrcm.ordering.internal.grid.PairAccumulator;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.grid.Primitives;
import io.gridrcm.ordering.internal.grid.Swept;
import io.gridrcm.ordering.internal.grid.Walked;
import io.gridrcm.ordering.internal.start.FarVertices;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.Later;

/**
 * One cell's part in the sweeps. A superstep is the loop body of the paper's algorithm 3: SPMSPV, SELECT, SORTPERM,
 * SET. A sweep without labels is its algorithm 4, which gathers the next frontier in place of sorting it.
 *
 * <p>After many narrow levels in a row, the {@link Walker} takes over until they grow wide again.
 *
 * <p>The dense vectors are made once and cleared by what was put in, so a sweep costs only what it visits.
 */
public final class Sweeper {
    private final CellGraph block;
    private final Peers peers;
    private final GridTuning tuning;
    private final Meter meter;
    private final Pacer pacer;
    private final AscendingProduct product;
    private final PairAccumulator lowestParent;
    private final Walker walker;
    private final Visited own;
    private final IndexSet labelledByCellZero;
    private final BucketSort.Naming columns;
    private final BucketSort.Naming slots;

    public Sweeper(CellGraph block, Peers peers, GridTuning tuning, Meter meter, Pacer pacer) {
        this.block = block;
        this.peers = peers;
        this.tuning = tuning;
        this.meter = meter;
        this.pacer = pacer;
        product = block.newProduct();
        lowestParent = new PairAccumulator(block.owned());
        walker = new Walker(block, peers, tuning.walk());
        own = new Visited(block.owned());
        labelledByCellZero = new IndexSet(BucketSort.isCellZero(block.site().cell()) ? block.vertices() : 0);
        columns = new BucketSort.Naming(block.columns(), block.columnDegrees());
        slots = new BucketSort.Naming(block.own(), block.degrees());
    }

    public Later<Swept> sweep(LabelStep.Sweep task, Reporting.Reports reports) {
        pacer.beginSweep(block.vertices(), reports);
        product.restart();
        own.clear();
        labelledByCellZero.clear();
        walker.beginSweep(task.entries());
        return new Sweep(task).begin();
    }

    /** Frees what only walking needs, for a step that needs the memory. */
    public void forgetClusters() {
        walker.forgetClusters();
    }

    /** The labels that the last sweep gave to this cell's vertices. */
    public Pairs labels() {
        return own.labels();
    }

    private final class Sweep implements Walker.Client {
        private final LabelStep.Sweep task;
        private final Later<Swept> result = new Later<>();
        private final SweepMeter steps;
        private final BucketSort buckets =
                new BucketSort(block, peers, tuning.bucketParents(), labelledByCellZero, meter);
        private Pairs frontier = new Pairs(); // this grid row's part: block row to label
        private Pairs frontierBefore = frontier;
        private int level;
        private Extent extent = Extent.AT_ROOT; // without labels, a level is counted one superstep late

        Sweep(LabelStep.Sweep task) {
            this.task = task;

            steps = new SweepMeter(meter, task.labelled());
        }

        Later<Swept> begin() {
            if (block.rows().holds(task.root())) {
                frontier.add(block.rows().local(task.root()), 0);
            }
            if (BucketSort.isCellZero(block.site().cell())) {
                labelledByCellZero.add(task.root());
            }
            own.add(block.ownPartOf(frontier), 0);
            superstep();
            return result;
        }

        private void superstep() {
            pacer.whenGranted(level, extent.visited(), this::spmspv);
        }

        /** Multiplies the block by the frontier, and sends each column that it reaches to whoever selects it. */
        private void spmspv() {
            steps.beginSpmspv();
            long scanned = product.entriesScanned();
            Pairs reached = product.spmspv(frontier);
            meter.countWork(frontier.size() + product.entriesScanned() - scanned);
            if (task.labelled() && buckets.selects(extent.levelSize())) {
                sortperm(reached, columns);
            } else {
                block.sendToOwners(reached, frontier.size()).await(this::select);
            }
        }

        /** Keeps the unvisited vertices. The headers add up to the frontier's full size, since a column spans it. */
        private void select(int[][] products) {
            steps.beginSelect();
            int frontierSize = 0;
            lowestParent.clear();
            for (int[] parcel : products) {
                frontierSize += parcel[0];
                meter.countWork(parcel.length / 2);
                for (int at = 1; at < parcel.length; at += 2) {
                    int slot = block.own().local(parcel[at]);
                    if (own.lacks(slot)) {
                        lowestParent.add(slot, parcel[at + 1], Math::min);
                    }
                }
            }
            if (task.labelled()) {
                sortperm(lowestParent.toVector(), slots);
            } else if (frontierSize == 0) {
                reduce();
            } else if (level > extent.depth() && countAndChoose(frontierSize)) {
                walk();
            } else {
                gather(lowestParent.toVector());
            }
        }

        /** Counts a level, and returns whether to walk on from it. */
        private boolean countAndChoose(int levelSize) {
            extent = extent.next(levelSize);
            return walker.walksFrom(levelSize);
        }

        private void sortperm(Pairs parentOf, BucketSort.Naming naming) {
            steps.beginSortperm();
            buckets.sortperm(parentOf, naming, extent.levelSize(), extent.visited())
                    .await(this::set);
        }

        private void set(Level next) {
            steps.beginSet();
            own.add(block.ownPartOf(next.frontier()), level + 1);
            advanceTo(next.frontier());
            boolean walks = countAndChoose(next.size());
            if (next.size() == 0 || extent.visited() == task.limit()) {
                reduce();
            } else if (walks) {
                walk();
            } else {
                superstep();
            }
        }

        private void gather(Pairs next) {
            own.add(next, level + 1);
            steps.beginGather();
            Pairs rows = new Pairs(next.size());
            for (int slot : Primitives.ind(next)) {
                rows.add(block.ownRow(slot), 0);
            }
            peers.row().allGather(rows.toPairs()).await(parts -> {
                advanceTo(Pairs.concat(parts));
                superstep();
            });
        }

        private void advanceTo(Pairs nextFrontier) {
            frontierBefore = frontier;
            frontier = nextFrontier;
            level++;
        }

        private void walk() {
            steps.beginWalk();
            walker.walk(extent, block.ownPartOf(frontier), block.ownPartOf(frontierBefore), this);
        }

        @Override
        public void labelled(Pairs labelOfSlot) {
            own.addLabels(labelOfSlot);
        }

        @Override
        public void reached(Extent walked) {
            pacer.report(walked.depth(), walked.visited());
        }

        @Override
        public void worked(long entries) {
            meter.countWork(entries);
        }

        /** Even after the last level, which the next superstep then finds to be so. */
        @Override
        public void resume(Extent walked, Pairs lastLevel) {
            if (walked.depth() > level) {
                level = walked.depth();
                frontier = lastLevel;
                own.noteLevel(block.ownPartOf(frontier), level);
            }
            extent = walked;
            // A sweep without labels has dropped a product, whose columns must be given again.
            product.restart();
            buckets.forgetLevels();
            superstep();
        }

        /** Offers this cell's far vertices. The coordinator takes the lowest keys of the deepest cells. */
        private void reduce() {
            steps.beginReduce();
            FarVertices far = new FarVertices();
            far.restart(task.farVertices());
            Primitives.reduce(own.lastLevel(), block::key, far::offer);

            int bandwidth = task.labelled() ? Math.max(buckets.bandwidth(), extent.bandwidth()) : 0;
            Walked walked = walker.walked();
            // The step that holds the sweep counts as its first superstep.
            meter.countSupersteps(Math.max(0, level - walked.levels() + walked.supersteps() - 1));
            result.complete(new Swept(own.lastDepth(), extent.width(), bandwidth, own.count(), walked, far));
        }
    }
}
