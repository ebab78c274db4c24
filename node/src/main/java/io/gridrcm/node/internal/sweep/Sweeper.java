package io.gridrcm.node.internal.sweep;

import io.gridrcm.algebra.Semiring;
import io.gridrcm.algebra.SparseVector;
import io.gridrcm.algebra.internal.Accumulator;
import io.gridrcm.algebra.internal.Mask;
import io.gridrcm.algebra.internal.Primitives;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.FarVertices;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import io.gridrcm.protocol.internal.message.Task;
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
    private final Mask reportedRows; // a cell tells a row's owner of it at most once in a sweep
    private final Mask visitedSlots;
    private final Accumulator lowestParent;
    private SparseVector labelOfSlot = new SparseVector();

    public Sweeper(Block block, Peers peers, GridTuning tuning, Meter meter, Pacer pacer) {
        this.block = block;
        this.peers = peers;
        this.tuning = tuning;
        this.meter = meter;
        this.pacer = pacer;
        reportedRows = new Mask(block.layout().blockRows());
        visitedSlots = new Mask(block.owned());
        lowestParent = new Accumulator(block.owned());
    }

    public void sweep(Task.Sweep task, Consumer<Outcome.Swept> then) {
        reportedRows.clear();
        visitedSlots.clear();
        labelOfSlot = new SparseVector();
        new Sweep(task, then).begin();
    }

    /** The labels that the last sweep gave to this cell's vertices. */
    public SparseVector labels() {
        return labelOfSlot;
    }

    private final class Sweep {
        private final Task.Sweep task;
        private final Consumer<Outcome.Swept> then;
        private final BucketSort buckets = new BucketSort(block, peers.all(), tuning.bucketParents());
        private SparseVector frontier = new SparseVector(); // this grid column's part: block column to label
        private int level;
        private int levelSize = 1;
        private int visited = 1;
        private int width;
        private SparseVector lastOwnLevel = new SparseVector();
        private int lastOwnDepth = -1;
        private int ownVisited;

        Sweep(Task.Sweep task, Consumer<Outcome.Swept> then) {
            this.task = task;
            this.then = then;
        }

        void begin() {
            Layout layout = block.layout();
            GridShape shape = layout.shape();
            int owner = layout.ownerOf(task.root());
            int slot = layout.slotOf(task.root());
            if (shape.columnOf(owner) == shape.columnOf(block.cell())) {
                frontier.add(block.column(shape.rowOf(owner), slot), 0);
            }
            if (owner == block.cell()) {
                visitedSlots.add(slot);
                labelOfSlot.add(slot, 0);
                noteOwnLevel(SparseVector.wrap(new int[] {slot, 0}), 0);
            }
            superstep();
        }

        private void superstep() {
            pacer.whenGranted(level, visited, this::spmspv);
        }

        /** Multiplies the block by the frontier, and sends each row that it reaches to its owner in the grid row. */
        private void spmspv() {
            meter.enter(task.labelled() ? Part.ORDERING_SPMSPV : Part.SEARCH_SPMSPV);
            SparseVector reached = Primitives.spmspvAscending(block.columns(), frontier, reportedRows);
            Parcels byOwner = new Parcels(peers.row().size(), 1, 2 * reached.size());
            int piece = block.pieceLength();
            for (int k = 0; k < reached.size(); k++) {
                int owner = reached.index(k) / piece;
                byOwner.add(owner, reached.index(k) - owner * piece, reached.value(k));
            }
            for (int owner = 0; owner < peers.row().size(); owner++) {
                byOwner.setHeader(owner, 0, frontier.size());
            }
            peers.row().allToAll(byOwner::parcel, this::select);
        }

        /** Keeps the unvisited vertices. The headers add up to the frontier's full size, since a row spans it. */
        private void select(int[][] products) {
            int frontierSize = 0;
            lowestParent.clear();
            for (int[] product : products) {
                frontierSize += product[0];
                for (int at = 1; at < product.length; at += 2) {
                    lowestParent.add(product[at], product[at + 1], Semiring.SELECT2ND_MIN.add());
                }
            }
            meter.enter(task.labelled() ? Part.ORDERING_OTHER : Part.SEARCH_OTHER);
            SparseVector next = Primitives.select(lowestParent.toVector(), visitedSlots::add);
            width = Math.max(width, frontierSize);
            noteOwnLevel(next, level + 1);
            if (task.labelled()) {
                meter.enter(Part.ORDERING_SORTING);
                buckets.sortperm(next, levelSize, visited, this::set);
            } else if (frontierSize == 0) {
                reduce();
            } else {
                visited += level == 0 ? 0 : frontierSize;
                gather(next);
            }
        }

        private void set(SparseVector labelled, int size) {
            meter.enter(Part.ORDERING_OTHER);
            for (int k = 0; k < labelled.size(); k++) {
                int slot = labelled.index(k) - block.ownColumn(0);
                if (slot >= 0 && slot < block.pieceLength()) {
                    labelOfSlot.add(slot, labelled.value(k));
                }
            }
            levelSize = size;
            width = Math.max(width, size);
            visited += size;
            if (size == 0 || visited == task.limit()) {
                reduce();
            } else {
                advanceTo(labelled);
            }
        }

        private void gather(SparseVector next) {
            meter.enter(Part.SEARCH_SPMSPV);
            SparseVector columns = new SparseVector(next.size());
            for (int slot : Primitives.ind(next)) {
                columns.add(block.ownColumn(slot), 0);
            }
            peers.column().allGather(columns.toPairs(), parts -> advanceTo(SparseVector.concat(parts)));
        }

        private void advanceTo(SparseVector nextFrontier) {
            frontier = nextFrontier;
            level++;
            superstep();
        }

        private void noteOwnLevel(SparseVector slots, int depth) {
            if (slots.size() > 0) {
                lastOwnLevel = slots;
                lastOwnDepth = depth;
                ownVisited += slots.size();
            }
        }

        /** Offers this cell's far vertices. The coordinator takes the lowest keys of the deepest cells. */
        private void reduce() {
            meter.enter(Part.SEARCH_OTHER);
            FarVertices far = new FarVertices();
            far.restart(task.farVertices());
            Primitives.reduce(lastOwnLevel, block::key, far::offer);
            List<Long> keys = IntStream.range(0, far.size()).mapToObj(far::key).toList();
            then.accept(new Outcome.Swept(lastOwnDepth, keys, ownVisited, width, buckets.bandwidth()));
        }
    }
}
