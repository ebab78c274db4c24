package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Gives each vertex a <em>leader</em>, one vertex that stands for its component, by hooking and pointer jumping in the
 * manner of Shiloach and Vishkin. The number of exchanges grows with the logarithm of a component's size, whatever its
 * diameter and however many components there are.
 */
final class Connectivity {
    private static final int MAX_WAVES = 8;

    private final int waves;
    private final Block block;
    private final Peers peers;
    private final Directory directory;
    private final int[] leader; // by slot

    Connectivity(Block block, Peers peers, GridTuning tuning) {
        long lines = (long) block.layout().blockRows() + block.layout().blockColumns();
        waves = (int) Math.min(MAX_WAVES, 1 + lines / tuning.waveEntries());
        this.block = block;
        this.peers = peers;
        directory = new Directory(block.layout(), peers.all());
        leader = new int[block.owned()];
    }

    /** Goes on with the leaders by slot. The vertices that have labels are known to follow {@code labelledLeader}. */
    void findLeaders(Labels labels, int labelledLeader, Consumer<int[]> then) {
        Arrays.setAll(leader, slot -> labels.has(slot) ? labelledLeader : block.vertex(slot));
        int[] open = IntStream.range(0, block.owned())
                .filter(slot -> !labels.has(slot) && block.degrees()[slot] > 0)
                .toArray();
        int[] ownColumns = IntStream.of(open).map(block::ownColumn).toArray();
        Runnable finish = () -> then.accept(leader);
        peers.column().allGather(ownColumns, columns -> takeIn(SpanningForest.of(block, columns), 0, open, finish));
    }

    /** Takes the forest's edges in waves, which bounds the memory. After each, every open slot points at its root. */
    private void takeIn(SpanningForest forest, int wave, int[] open, Runnable then) {
        if (wave == waves) {
            then.run();
        } else {
            Runnable nextWave = () -> takeIn(forest, wave + 1, open, then);
            contract(forest.edges(wave, waves), () -> jump(open, nextWave));
        }
    }

    /** Merges trees until no edge joins two. Their ends must be roots, or point at them. */
    private void contract(Pairs edges, Runnable then) {
        directory.lookUp(edges.toPairs(), leader, roots -> contractBetweenRoots(withoutLoops(roots), then));
    }

    private void contractBetweenRoots(Pairs joining, Runnable then) {
        untilNoneHas(joining.size(), then, () -> hookAndJump(joining, then));
    }

    /** One round of {@link #contract}, which then begins the next. */
    private void hookAndJump(Pairs joining, Runnable then) {
        Runnable nextRound = () -> contract(joining, then);
        hook(joining, hooked -> jump(hooked, nextRound));
    }

    /** Hangs each root under its lowest neighbouring root, if that is lower, and goes on with the slots that moved. */
    private void hook(Pairs edges, Consumer<int[]> then) {
        Layout layout = block.layout();
        Parcels offers = new Parcels(peers.all().size());
        for (int k = 0; k < edges.size(); k++) {
            int higher = Math.max(edges.index(k), edges.value(k));
            offers.add(layout.ownerOf(higher), layout.slotOf(higher), Math.min(edges.index(k), edges.value(k)));
        }
        peers.all().allToAll(offers::parcel, received -> {
            Pairs offered = Pairs.concat(received);
            BitSet hooked = new BitSet();
            for (int k = 0; k < offered.size(); k++) {
                leader[offered.index(k)] = Math.min(leader[offered.index(k)], offered.value(k));
                hooked.set(offered.index(k));
            }
            then.accept(hooked.stream().toArray());
        });
    }

    /** Points those slots at their roots, halving every path in each round. */
    private void jump(int[] slots, Runnable then) {
        untilNoneHas(slots.length, then, () -> jumpOnce(slots, then));
    }

    /** One round of {@link #jump}, which then goes on with the slots that moved. */
    private void jumpOnce(int[] slots, Runnable then) {
        directory.lookUp(Directory.read(leader, slots), leader, above -> jump(pointAt(slots, above), then));
    }

    /** Returns the slots whose leaders changed. */
    private int[] pointAt(int[] slots, int[] newLeaders) {
        IntStream.Builder moved = IntStream.builder();
        for (int k = 0; k < slots.length; k++) {
            if (leader[slots[k]] != newLeaders[k]) {
                leader[slots[k]] = newLeaders[k];
                moved.add(slots[k]);
            }
        }
        return moved.build().toArray();
    }

    private void untilNoneHas(int work, Runnable finished, Runnable anotherRound) {
        peers.all().allReduce(work, Long::sum, total -> (total == 0 ? finished : anotherRound).run());
    }

    private static Pairs withoutLoops(int[] ends) {
        Pairs edges = new Pairs();
        for (int at = 0; at < ends.length; at += 2) {
            if (ends[at] != ends[at + 1]) {
                edges.add(ends[at], ends[at + 1]);
            }
        }
        return edges;
    }
}
