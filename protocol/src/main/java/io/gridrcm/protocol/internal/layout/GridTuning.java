package io.gridrcm.protocol.internal.layout;

import io.gridrcm.ordering.internal.grid.WalkTuning;
import io.gridrcm.threads.internal.Grain;

/**
 * Sizes that shape the grid's traffic and never its result.
 *
 * @param runBits see {@link Layout}
 * @param chunkInts the most ints in one message; even, and well below a network frame of 256 KiB
 * @param bucketParents a level gets one sorting bucket for this many parents
 * @param levelsAhead how many supersteps the coordinator grants beyond the last one reported
 * @param smallComponent the most vertices of a component that is moved whole to one cell; 0 moves none
 * @param waveEntries about how many entries of small components a cell takes in at a time
 */
public record GridTuning(
        int runBits,
        int chunkInts,
        int bucketParents,
        int levelsAhead,
        int smallComponent,
        int waveEntries,
        WalkTuning walk) {
    public static final GridTuning DEFAULT = new GridTuning(6, 32_768, 8_192, 256, 10_000, 1 << 20, WalkTuning.DEFAULT);

    /** The algebra's sizes. Its entries carry values, so fewer make a wave. */
    public Grain grain() {
        return new Grain(chunkInts, Math.max(1, waveEntries / 4));
    }
}
