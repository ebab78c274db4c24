package io.gridrcm.node.internal.exchange;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.sparse.internal.shard.Later;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One cell's end of the exchanges between cells. All cells run the same program, so they make the same exchanges in the
 * same order, and a running number pairs each send with its receive. An exchange never blocks: it returns a
 * {@link Later}, which {@link #proceed} completes once the parcels are in.
 *
 * <p>No cell can run more than a few exchanges ahead of a peer that it sends to, which bounds the data in flight.
 */
public final class Exchanges {
    private static final int[] NOBODY = {};

    /** Carries a chunk to a cell. */
    public interface Wire {
        void send(int cell, ToCell.Chunk chunk);

        /** Follows the last chunk of an exchange. Until then, the wire may hold chunks back to send them together. */
        default void flush() {}
    }

    private final AttemptId attempt;
    private final int self;
    private final int chunkInts;
    private final Wire wire;
    private final Inbox inbox;
    private long number;
    private int[] awaited = NOBODY;
    private @Nullable Later<int[][]> continuation;

    public Exchanges(AttemptId attempt, int self, int chunkInts, Wire wire) {
        this.attempt = attempt;
        this.self = self;
        this.chunkInts = chunkInts;
        this.wire = wire;
        inbox = new Inbox(chunkInts);
    }

    /**
     * Sends {@code parcelFor(k)} to {@code receivers[k]}, and goes on with one parcel from each of the senders. Parcels
     * are shared, so neither side may write to them.
     */
    public Later<int[][]> exchange(int[] receivers, IntFunction<int[]> parcelFor, int[] senders) {
        number++;
        for (int k = 0; k < receivers.length; k++) {
            send(receivers[k], parcelFor.apply(k));
        }
        wire.flush();
        awaited = senders;
        continuation = new Later<>();
        return continuation;
    }

    /** Sends from every cell of a group to a few of them; the others go on at once, with no parcels. */
    public Later<int[][]> gather(int[] group, int[] roots, IntFunction<int[]> parcelFor) {
        return exchange(roots, parcelFor, rankIn(roots) >= 0 ? group : NOBODY);
    }

    /** Sends from a few cells to every cell of a group. Only those few are asked for parcels. */
    public Later<int[][]> scatter(int[] roots, int[] group, IntFunction<int[]> parcelFor) {
        return exchange(rankIn(roots) >= 0 ? group : NOBODY, parcelFor, roots);
    }

    /** This cell's index among those cells, or -1. */
    public int rankIn(int[] cells) {
        for (int k = 0; k < cells.length; k++) {
            if (cells[k] == self) {
                return k;
            }
        }
        return -1;
    }

    public void receive(ToCell.Chunk chunk) {
        boolean stale = chunk.exchange() < number || (chunk.exchange() == number && continuation == null);
        if (!stale) {
            inbox.add(chunk);
        }
    }

    /** Runs the cell's program until it ends or must wait. A loop, so that a long run of exchanges needs no stack. */
    public void proceed() {
        while (continuation != null) {
            int[][] parcels = inbox.take(number, awaited);
            if (parcels == null) {
                return;
            }
            Later<int[][]> then = continuation;
            continuation = null;
            then.complete(parcels);
        }
    }

    /** A cell whose parcel is awaited, or -1. */
    public int missingSender() {
        return continuation == null ? -1 : inbox.firstMissing(number, awaited);
    }

    private void send(int cell, int[] parcel) {
        if (cell == self) {
            inbox.addWhole(number, self, parcel);
        } else if (parcel.length <= chunkInts) {
            wire.send(cell, new ToCell.Chunk(attempt, number, self, 0, parcel.length, Ints.wrap(parcel)));
        } else {
            for (int chunk = 0; (long) chunk * chunkInts < parcel.length; chunk++) {
                int from = chunk * chunkInts;
                int[] data = Arrays.copyOfRange(parcel, from, from + Math.min(chunkInts, parcel.length - from));
                wire.send(cell, new ToCell.Chunk(attempt, number, self, chunk, parcel.length, Ints.wrap(data)));
            }
        }
    }
}
