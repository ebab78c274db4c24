package io.gridrcm.cut.internal.separator;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;

/**
 * The lightest set of vertices in a band that parts its sources from its sinks, by augmenting paths. Vertex {@code v}
 * is two nodes, an entrance {@code 2v} and an exit {@code 2v + 1}, and its weight limits the flow between them. An edge
 * leads from each end's exit to the other's entrance without limit, so the graph's own lists serve as the network.
 *
 * <p>A search starts from one source, and always goes on in the layer nearest to the sinks. What a failed search has
 * met can never reach a sink again, so it stays closed, and in the end it is the sources' side of the cut.
 */
final class VertexFlow {
    private static final int NONE = -1;
    private static final int MOST_LOOKS_PER_ENTRY = 100; // keeps the time linear
    private static final int LOOKS_PER_CHECKPOINT = 1 << 20;
    private static final long STRIDE = Integer.MAX_VALUE; // a prime, so its multiples visit every source

    // The fields of an inflow, which is some flow along an edge into a vertex.
    private static final int SENDER = 0;
    private static final int AMOUNT = 1;
    private static final int NEXT = 2;
    private static final int FIELDS = 3;

    private final WeightedGraph graph;
    private final boolean[] open; // by node: whether it is in the band, and a search may enter it
    private final boolean[] isSink;
    private final byte[] layerOf;
    private final int[] through; // the flow from each vertex's entrance to its exit
    private final int[] firstInflow; // 0 for none
    private final int[] parent; // by node
    private final int[] nextInLayer; // by vertex, among the exits that wait to be scanned
    private final int[] firstInLayer;
    private final int[] lastInLayer;
    private int[] inflows = new int[64];
    private int inflowsEnd = FIELDS;
    private int spareInflow;
    private int[] met = {}; // the nodes that this search has closed
    private int metCount;
    private int topLayer;
    private int sink;
    private int vertices;
    private long allowedLooks;
    private long looks;

    VertexFlow(WeightedGraph graph, int layers) {
        int n = graph.vertices();
        this.graph = graph;
        open = new boolean[2 * n];
        isSink = new boolean[n];
        layerOf = new byte[n];
        through = new int[n];
        firstInflow = new int[n];
        parent = new int[2 * n];
        nextInLayer = new int[n];
        firstInLayer = new int[layers];
        lastInLayer = new int[layers];
    }

    /** Adds a vertex to the band. Layers ascend towards the sinks, and only guide the search. */
    void add(int v, int layer) {
        open[2 * v] = true;
        open[2 * v + 1] = true;
        layerOf[v] = (byte) layer;
        vertices++;
        allowedLooks += MOST_LOOKS_PER_ENTRY * (1L + graph.degree(v));
    }

    /** Whether it has been added. This holds until the flow is found. */
    boolean has(int v) {
        return open[2 * v + 1];
    }

    void makeSink(int v) {
        isSink[v] = true;
    }

    /** Sends all the flow that can pass from {@code sources[0..count-1]}. Returns false if it gave up. */
    boolean saturate(int[] sources, int count, Runnable checkpoint) {
        met = new int[2 * vertices];
        for (int k = 0; k < count; k++) {
            open[2 * sources[k]] = false;
        }
        long due = 0;
        for (int k = 0; k < count; k++) {
            // Neighbours in turn would fill one region, and the last of them would have to search all of it.
            int source = sources[(int) (k * STRIDE % count)];
            while (looks <= allowedLooks && search(source)) {
                augment(source);
            }
            if (looks >= due) {
                checkpoint.run();
                due = looks + LOOKS_PER_CHECKPOINT;
            }
        }
        return looks <= allowedLooks;
    }

    /** Where a vertex of the band lies, under the minimum cut nearest to the sources, whose side is given. */
    int sideOf(int v, int sourceSide) {
        int unlessCrossed = open[2 * v] ? 1 - sourceSide : Separators.SEPARATOR;
        return open[2 * v + 1] ? unlessCrossed : sourceSide;
    }

    private boolean search(int source) {
        Arrays.fill(firstInLayer, NONE);
        metCount = 0;
        topLayer = 0;
        sink = NONE;
        passEntrance(source);
        while (sink == NONE && topLayer >= 0) {
            int v = firstInLayer[topLayer];
            if (v == NONE) {
                topLayer--;
            } else {
                firstInLayer[topLayer] = nextInLayer[v];
                scanExit(v);
            }
        }
        return sink != NONE;
    }

    private void scanExit(int v) {
        int[] neighbours = graph.neighbours;
        boolean[] open = this.open;
        int end = graph.start[v + 1];
        looks += 1 + end - graph.start[v];
        for (int at = graph.start[v]; at < end; at++) {
            if (open[2 * neighbours[at]]) {
                enter(neighbours[at], v);
            }
        }
        if (through[v] > 0 && open[2 * v]) {
            enter(v, v);
        }
    }

    private void enter(int v, int from) {
        close(2 * v, 2 * from + 1);
        passEntrance(v);
    }

    /** Goes on through the vertex, or back along the flow that enters it. */
    private void passEntrance(int v) {
        if (through[v] < graph.vertexWeights[v] && open[2 * v + 1]) {
            reachExit(v, v);
        }
        for (int inflow = firstInflow[v]; inflow != 0; inflow = inflows[inflow + NEXT]) {
            looks++;
            if (open[2 * inflows[inflow + SENDER] + 1]) {
                reachExit(inflows[inflow + SENDER], v);
            }
        }
    }

    private void reachExit(int v, int from) {
        close(2 * v + 1, 2 * from);
        if (isSink[v]) {
            sink = v;
        }
        int layer = layerOf[v];
        nextInLayer[v] = NONE;
        if (firstInLayer[layer] == NONE) {
            firstInLayer[layer] = v;
        } else {
            nextInLayer[lastInLayer[layer]] = v;
        }
        lastInLayer[layer] = v;
        topLayer = Math.max(topLayer, layer);
    }

    private void close(int node, int from) {
        open[node] = false;
        parent[node] = from;
        met[metCount++] = node;
    }

    /** Fills the path that the search has found, and opens what it has met. */
    private void augment(int source) {
        int amount = Integer.MAX_VALUE;
        for (int node = 2 * sink + 1; node != 2 * source; node = parent[node]) {
            amount = Math.min(amount, room(parent[node], node));
        }
        for (int node = 2 * sink + 1; node != 2 * source; node = parent[node]) {
            send(parent[node], node, amount);
        }
        for (int k = 0; k < metCount; k++) {
            open[met[k]] = true;
        }
    }

    private int room(int from, int to) {
        int u = from >> 1;
        int v = to >> 1;
        boolean toExit = (to & 1) == 1;
        if (u == v) {
            return toExit ? graph.vertexWeights[v] - through[v] : through[v];
        }
        return toExit ? inflows[inflow(v, u) + AMOUNT] : Integer.MAX_VALUE;
    }

    private void send(int from, int to, int amount) {
        int u = from >> 1;
        int v = to >> 1;
        boolean toExit = (to & 1) == 1;
        if (u == v) {
            through[v] += toExit ? amount : -amount;
        } else if (toExit) {
            addFlow(v, u, -amount);
        } else {
            addFlow(u, v, amount);
        }
    }

    /** Keeps only inflows above zero listed. */
    private void addFlow(int sender, int v, int amount) {
        int inflow = inflow(sender, v);
        if (inflow == 0) {
            inflow = newInflow();
            inflows[inflow + SENDER] = sender;
            inflows[inflow + NEXT] = firstInflow[v];
            firstInflow[v] = inflow;
        }
        inflows[inflow + AMOUNT] += amount;
        if (inflows[inflow + AMOUNT] == 0) {
            int first = firstInflow[v];
            inflows[inflow + SENDER] = inflows[first + SENDER];
            inflows[inflow + AMOUNT] = inflows[first + AMOUNT];
            firstInflow[v] = inflows[first + NEXT];
            inflows[first + AMOUNT] = 0;
            inflows[first + NEXT] = spareInflow;
            spareInflow = first;
        }
    }

    /** The place of the flow along that edge, or 0. */
    private int inflow(int sender, int v) {
        int inflow = firstInflow[v];
        while (inflow != 0 && inflows[inflow + SENDER] != sender) {
            inflow = inflows[inflow + NEXT];
        }
        return inflow;
    }

    private int newInflow() {
        int inflow = spareInflow;
        if (inflow != 0) {
            spareInflow = inflows[inflow + NEXT];
            return inflow;
        }
        if (inflowsEnd + FIELDS > inflows.length) {
            inflows = Arrays.copyOf(inflows, 2 * inflows.length);
        }
        inflowsEnd += FIELDS;
        return inflowsEnd - FIELDS;
    }
}
