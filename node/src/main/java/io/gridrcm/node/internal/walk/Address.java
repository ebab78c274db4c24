package io.gridrcm.node.internal.walk;

/** A vertex with its cluster, packed so that addresses compare as their vertices do. */
final class Address {
    private Address() {}

    static long of(int vertex, int cluster) {
        return (long) vertex << 32 | cluster;
    }

    static int vertex(long address) {
        return (int) (address >> 32);
    }

    static int cluster(long address) {
        return (int) address;
    }
}
