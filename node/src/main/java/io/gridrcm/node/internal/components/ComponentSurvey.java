package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.ordering.internal.grid.LabelStep;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.internal.kernel.Connectivity;
import io.gridrcm.sparse.internal.kernel.Directory;
import io.gridrcm.sparse.internal.shard.Later;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds every component, its offset in the order, and how it will get its labels. A single vertex gets its label here.
 * A small component is left to {@link SmallComponents}. The others, and always the largest, get a seed for supersteps.
 */
public final class ComponentSurvey {
    private static final int NOT_SWEPT = -1;
    private static final long BEFORE_ALL_KEYS = Keys.of(-1, 0);

    /** The components whose leaders this cell owns, and its part in ordering the small ones. */
    public record Found(int components, SmallComponents small) {}

    private final CellGraph block;
    private final Labels labels;
    private final GridTuning tuning;
    private final LabelStep.FindComponents task;
    private int[] leaders = {}; // by slot: the vertex that stands for its component
    private ComponentTally tally = new ComponentTally();
    private int[] offsets = {}; // beside the tally

    public ComponentSurvey(CellGraph block, Labels labels, GridTuning tuning, LabelStep.FindComponents task) {
        this.block = block;
        this.labels = labels;
        this.tuning = tuning;
        this.task = task;
    }

    public Later<Found> run() {
        return Connectivity.lowestVertices(
                        block.shard(), block.part(), slot -> !labels.has(slot) && block.degrees()[slot] > 0)
                .then(this::count)
                .then(this::place)
                .then(this::findLargest)
                .then(this::publish);
    }

    private Later<ComponentTally> count(int[] lowest) {
        leaders = lowest;
        slots().filter(labels::has).forEach(slot -> leaders[slot] = task.orderedVertex());
        return ComponentTally.collect(block, leaders);
    }

    private Later<int[]> place(ComponentTally counted) {
        tally = counted;
        long[] keys = new long[tally.components()];
        Arrays.setAll(keys, k -> task.comesFirst() && isOrdered(k) ? BEFORE_ALL_KEYS : tally.seedKey(k));
        return new Offsets(block.site()).find(keys, tally::vertices);
    }

    private Later<Long> findLargest(int[] placed) {
        offsets = placed;
        return block.site()
                .allReduce(
                        IntStream.range(0, tally.components())
                                .mapToLong(this::rank)
                                .max()
                                .orElse(0),
                        Math::max);
    }

    /** Writes what is known of each component at its leader, where all its vertices look it up. */
    private Later<Found> publish(long largest) {
        int[] offsetAtLeader = new int[block.owned()];
        int[] seedAtLeader = new int[block.owned()];
        long entriesInSmall = 0;
        for (int k = 0; k < tally.components(); k++) {
            int slot = block.own().local(tally.leader(k));
            boolean swept = isOrdered(k) || rank(k) == largest || !isSmall(k);
            offsetAtLeader[slot] = offsets[k];
            seedAtLeader[slot] = swept ? Keys.vertex(tally.seedKey(k)) : NOT_SWEPT;
            entriesInSmall += swept ? 0 : tally.entries(k);
        }
        int components = tally.components();
        tally = new ComponentTally();
        return block.site()
                .allReduce(entriesInSmall, Long::sum)
                .then(entries -> lookUp(offsetAtLeader, seedAtLeader)
                        .map(slots ->
                                new Found(components, new SmallComponents(block, labels, slots, entries, tuning))));
    }

    /** Gives the slots in small components. */
    private Later<int[]> lookUp(int[] offsetAtLeader, int[] seedAtLeader) {
        Directory directory = new Directory(block.shard(), block.vertices());
        return directory
                .lookUp(leaders, offsetAtLeader)
                .then(offsetOfSlot ->
                        directory.lookUp(leaders, seedAtLeader).map(seedOfSlot -> adopt(offsetOfSlot, seedOfSlot)));
    }

    private int[] adopt(int[] offsetOfSlot, int[] seedOfSlot) {
        slots().filter(slot -> block.degrees()[slot] == 0).forEach(slot -> labels.set(slot, 0));
        labels.setComponents(
                offsetOfSlot,
                slots().filter(slot -> seedOfSlot[slot] == block.own().global(slot)));
        return slots().filter(slot -> seedOfSlot[slot] == NOT_SWEPT && !labels.has(slot))
                .toArray();
    }

    private IntStream slots() {
        return IntStream.range(0, block.owned());
    }

    private boolean isOrdered(int component) {
        return tally.leader(component) == task.orderedVertex();
    }

    private boolean isSmall(int component) {
        return tally.vertices(component) <= tuning.smallComponent() && tally.entries(component) <= tuning.waveEntries();
    }

    /** Orders components by size, with no ties. */
    private long rank(int component) {
        return (long) tally.vertices(component) << 32 | tally.leader(component);
    }
}
