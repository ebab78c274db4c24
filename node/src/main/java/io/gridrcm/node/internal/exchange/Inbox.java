package io.gridrcm.node.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.gridrcm.protocol.internal.message.ToCell;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts chunks together into parcels, one for each sender and exchange. Early chunks wait, and doubles are dropped. */
final class Inbox {
    private final int chunkInts;
    private final Map<Long, Arrivals> byExchange = new HashMap<>();

    Inbox(int chunkInts) {
        this.chunkInts = chunkInts;
    }

    void add(ToCell.Chunk chunk) {
        Arrivals arrivals = byExchange.computeIfAbsent(chunk.exchange(), exchange -> new Arrivals());
        int[] data = chunk.data().values();
        if (data.length == chunk.length()) {
            arrivals.whole.putIfAbsent(chunk.sender(), data);
        } else if (!arrivals.whole.containsKey(chunk.sender())) {
            Partial parcel = arrivals.partial.computeIfAbsent(chunk.sender(), sender -> new Partial(chunk.length()));
            if (parcel.fill(chunk.chunk(), data)) {
                arrivals.whole.put(chunk.sender(), parcel.data);
            }
        }
    }

    void addWhole(long exchange, int sender, int[] parcel) {
        byExchange.computeIfAbsent(exchange, key -> new Arrivals()).whole.put(sender, parcel);
    }

    /** Removes and returns the parcels of those senders, in their order, if all have come. */
    int @Nullable [][] take(long exchange, int[] senders) {
        Map<Integer, int[]> whole = wholeIn(exchange);
        if (whole.size() < senders.length) {
            return null;
        }
        byExchange.remove(exchange);
        int[][] parcels = new int[senders.length][];
        for (int k = 0; k < senders.length; k++) {
            parcels[k] = requireNonNull(whole.get(senders[k]));
        }
        return parcels;
    }

    /** The first of those senders whose parcel has not come, or -1. */
    int firstMissing(long exchange, int[] senders) {
        Map<Integer, int[]> whole = wholeIn(exchange);
        for (int sender : senders) {
            if (!whole.containsKey(sender)) {
                return sender;
            }
        }
        return -1;
    }

    private Map<Integer, int[]> wholeIn(long exchange) {
        Arrivals arrivals = byExchange.get(exchange);
        return arrivals == null ? Map.of() : arrivals.whole;
    }

    private static final class Arrivals {
        final Map<Integer, int[]> whole = new HashMap<>();
        final Map<Integer, Partial> partial = new HashMap<>();
    }

    private final class Partial {
        final int[] data;
        private final BitSet seen = new BitSet();
        private int filled;

        Partial(int length) {
            data = new int[length];
        }

        /** Returns whether the parcel is now whole. */
        boolean fill(int chunk, int[] values) {
            if (!seen.get(chunk)) {
                seen.set(chunk);
                System.arraycopy(values, 0, data, chunk * chunkInts, values.length);
                filled += values.length;
            }
            return filled == data.length;
        }
    }
}
