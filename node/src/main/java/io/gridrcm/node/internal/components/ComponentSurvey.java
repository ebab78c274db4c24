package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Finds every component, its offset in the order, and how it will get its labels. A single vertex gets its label here.
 * A small component is left to {@link SmallComponents}. The others, and always the largest, get a seed for supersteps.
 */
public final class ComponentSurvey {
    private static final int NOT_SWEPT = -1;
    private static final long BEFORE_ALL_KEYS = Keys.of(-1, 0);

    private final Block block;
    private final Peers peers;
    private final Labels labels;
    private final GridTuning tuning;
    private final Task.FindComponents task;

    public ComponentSurvey(Block block, Peers peers, Labels labels, GridTuning tuning, Task.FindComponents task) {
        this.block = block;
        this.peers = peers;
        this.labels = labels;
        this.tuning = tuning;
        this.task = task;
    }

    public void run(BiConsumer<Outcome.Components, SmallComponents> then) {
        new Connectivity(block, peers, tuning)
                .findLeaders(labels, task.orderedVertex(), leaders -> count(leaders, then));
    }

    private void count(int[] leaders, BiConsumer<Outcome.Components, SmallComponents> then) {
        Tally.collect(block, peers.all(), leaders, tally -> place(leaders, tally, then));
    }

    private void place(int[] leaders, Tally tally, BiConsumer<Outcome.Components, SmallComponents> then) {
        long[] keys = new long[tally.components()];
        Arrays.setAll(keys, k -> task.comesFirst() && isOrdered(tally, k) ? BEFORE_ALL_KEYS : tally.seedKey(k));
        new Offsets(peers.all(), block.cell())
                .find(keys, tally::vertices, offsets -> findLargest(leaders, tally, offsets, then));
    }

    private void findLargest(
            int[] leaders, Tally tally, int[] offsets, BiConsumer<Outcome.Components, SmallComponents> then) {
        long ownLargest = IntStream.range(0, tally.components())
                .mapToLong(k -> rank(tally, k))
                .max()
                .orElse(0);
        peers.all().allReduce(ownLargest, Math::max, largest -> publish(leaders, tally, offsets, largest, then));
    }

    /** Writes what is known of each component at its leader, where all its vertices look it up. */
    private void publish(
            int[] leaders,
            Tally tally,
            int[] offsets,
            long largest,
            BiConsumer<Outcome.Components, SmallComponents> then) {
        int[] offsetAtLeader = new int[block.owned()];
        int[] seedAtLeader = new int[block.owned()];
        long entriesInSmall = 0;
        for (int k = 0; k < tally.components(); k++) {
            int slot = block.layout().slotOf(tally.leader(k));
            boolean swept = isOrdered(tally, k) || rank(tally, k) == largest || !isSmall(tally, k);
            offsetAtLeader[slot] = offsets[k];
            seedAtLeader[slot] = swept ? Keys.vertex(tally.seedKey(k)) : NOT_SWEPT;
            entriesInSmall += swept ? 0 : tally.entries(k);
        }
        Outcome.Components found = new Outcome.Components(tally.components(), entriesInSmall);
        Directory directory = new Directory(block.layout(), peers.all());
        directory.lookUp(
                leaders,
                offsetAtLeader,
                offsetOfSlot -> directory.lookUp(
                        leaders, seedAtLeader, seedOfSlot -> then.accept(found, adopt(offsetOfSlot, seedOfSlot))));
    }

    private SmallComponents adopt(int[] offsetOfSlot, int[] seedOfSlot) {
        slots().filter(slot -> block.degrees()[slot] == 0).forEach(slot -> labels.set(slot, 0));
        labels.setComponents(offsetOfSlot, slots().filter(slot -> seedOfSlot[slot] == block.vertex(slot)));
        int[] small = slots().filter(slot -> seedOfSlot[slot] == NOT_SWEPT && !labels.has(slot))
                .toArray();
        return new SmallComponents(block, peers, labels, small);
    }

    private IntStream slots() {
        return IntStream.range(0, block.owned());
    }

    private boolean isOrdered(Tally tally, int component) {
        return tally.leader(component) == task.orderedVertex();
    }

    private boolean isSmall(Tally tally, int component) {
        return tally.vertices(component) <= tuning.smallComponent() && tally.entries(component) <= tuning.waveEntries();
    }

    /** Orders components by size, with no ties. */
    private static long rank(Tally tally, int component) {
        return (long) tally.vertices(component) << 32 | tally.leader(component);
    }
}
