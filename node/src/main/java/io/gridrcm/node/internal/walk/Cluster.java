package io.gridrcm.node.internal.walk;

import java.nio.IntBuffer;
import java.util.Arrays;

/** The whole lists of one cluster's vertices, on the walking cell. */
final class Cluster {
    private final int[] vertices; // ascending
    private final int[] start; // one more than the vertices
    private final long[] neighbours; // addresses

    private Cluster(int[] vertices, int[] start, long[] neighbours) {
        this.vertices = vertices;
        this.start = start;
        this.neighbours = neighbours;
    }

    /**
     * Reads the next cluster from each cell's parcel. There it is a count of parts of lists, and each part is a vertex,
     * a length and the neighbours. A neighbour in another cluster is its complement, and then that cluster.
     */
    static Cluster unpack(int cluster, int entries, IntBuffer[] parcels) {
        int parts = 0;
        for (IntBuffer in : parcels) {
            parts += in.get(in.position());
        }
        long[] vertexAndPart = new long[parts];
        int[] partStart = new int[parts + 1];
        long[] arrived = new long[entries];
        int part = 0;
        for (IntBuffer in : parcels) {
            for (int left = in.get(); left > 0; left--, part++) {
                vertexAndPart[part] = (long) in.get() << 32 | part;
                partStart[part + 1] = partStart[part] + in.get();
                in.position(readAddresses(
                        in.array(), in.position(), cluster, arrived, partStart[part], partStart[part + 1]));
            }
        }
        return joinParts(vertexAndPart, partStart, arrived);
    }

    /** Returns where they end in the parcel. */
    private static int readAddresses(int[] parcel, int position, int cluster, long[] addresses, int from, int to) {
        int next = position;
        for (int at = from; at < to; at++) {
            int neighbour = parcel[next++];
            addresses[at] = neighbour >= 0 ? Address.of(neighbour, cluster) : Address.of(~neighbour, parcel[next++]);
        }
        return next;
    }

    private static Cluster joinParts(long[] vertexAndPart, int[] partStart, long[] arrived) {
        Arrays.sort(vertexAndPart);
        int[] vertices = new int[vertexAndPart.length];
        int[] start = new int[vertices.length + 1];
        long[] neighbours = new long[arrived.length];
        int lists = 0;
        int filled = 0;
        for (long key : vertexAndPart) {
            int vertex = (int) (key >> 32);
            int part = (int) key;
            if (lists == 0 || vertices[lists - 1] != vertex) {
                vertices[lists++] = vertex;
            }
            for (int at = partStart[part]; at < partStart[part + 1]; at++) {
                neighbours[filled++] = arrived[at];
            }
            start[lists] = filled;
        }
        return new Cluster(Arrays.copyOf(vertices, lists), Arrays.copyOf(start, lists + 1), neighbours);
    }

    int entries() {
        return neighbours.length;
    }

    /** The number of a vertex's list. */
    int listOf(int vertex) {
        return Arrays.binarySearch(vertices, vertex);
    }

    int start(int list) {
        return start[list];
    }

    int end(int list) {
        return start[list + 1];
    }

    /** The address at that place of the lists. */
    long neighbour(int at) {
        return neighbours[at];
    }
}
