package io.gridrcm.sparse.internal.paths;

import java.util.Arrays;

/**
 * Vertices that wait under keys, by Ahuja, Mehlhorn, Orlin and Tarjan's radix heap. Bucket b has the keys that first
 * differ from the floor in the b-th bit from the bottom. The floor only rises, so a key only moves down, at most 63
 * times, whatever the range of the keys. No key is negative.
 */
final class RadixHeap {
    /** A crowd that moves down would otherwise leave its room behind in every bucket. */
    private static final int LARGEST_KEPT = 1 << 15;

    private final KeyedVertices[] buckets = new KeyedVertices[Long.SIZE];
    private long filled; // a bit for each bucket
    private long floor;

    RadixHeap() {
        Arrays.setAll(buckets, b -> new KeyedVertices());
    }

    /** The key is at least the floor. */
    void add(long key, int vertex) {
        int bucket = Long.SIZE - Long.numberOfLeadingZeros(key ^ floor);
        buckets[bucket].add(key, vertex);
        filled |= 1L << bucket;
    }

    /** The least key, or the largest long if there is none. */
    long least() {
        return filled == 0 ? Long.MAX_VALUE : buckets[Long.numberOfTrailingZeros(filled)].least;
    }

    /** No key lies below the new floor, nor will any that is added. */
    void raiseFloor(long newFloor) {
        int bucket = Long.SIZE - Long.numberOfLeadingZeros(newFloor ^ floor);
        floor = newFloor;
        if (bucket > 0) {
            KeyedVertices moved = buckets[bucket];
            filled &= ~(1L << bucket);
            for (int k = 0; k < moved.size; k++) {
                add(moved.keys[k], moved.vertices[k]);
            }
            moved.clear();
            if (moved.keys.length > LARGEST_KEPT) {
                buckets[bucket] = new KeyedVertices();
            }
        }
    }

    /** How many keys differ from the floor in no more than that many lowest bits. */
    long count(int bits) {
        long count = 0;
        for (long rest = upTo(bits); rest != 0; rest &= rest - 1) {
            count += buckets[Long.numberOfTrailingZeros(rest)].size;
        }
        return count;
    }

    /** Moves those keys out. */
    void take(int bits, KeyedVertices into) {
        for (long rest = upTo(bits); rest != 0; rest &= rest - 1) {
            into.takeAll(buckets[Long.numberOfTrailingZeros(rest)]);
        }
        filled &= ~upTo(bits);
    }

    private long upTo(int bits) {
        return filled & ((2L << bits) - 1);
    }
}
