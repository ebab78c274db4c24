package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.unordered.LevelCounts;
import io.gridrcm.ordering.internal.unordered.Pipeline;
import io.gridrcm.ordering.internal.unordered.Relaxation;

/**
 * The sweep of Rodrigues, Boeres and Catabriga, "A non-speculative parallelization of reverse Cuthill-McKee algorithm
 * for sparse matrices reordering": find the levels, count them, sum the counts, and place the vertices.
 */
final class UnorderedSweep extends ComponentSweep {
    private final VertexSet visited;
    private final int threads;
    private final int verticesPerThread;
    private final Relaxation relaxation;

    UnorderedSweep(Adjacency graph, VertexSet visited, int threads, Tuning tuning) {
        super(graph);
        this.visited = visited;
        this.threads = threads;
        verticesPerThread = tuning.workPerThread();
        relaxation = new Relaxation(graph, queue, 2 * tuning.batch());
    }

    @Override
    void run(int root, int sizeBound, int sortUpToBandwidth) {
        size = relaxation.search(root, threads);
        int useful = Math.min(threads, 1 + size / verticesPerThread);
        int[] firstLabel = LevelCounts.firstLabels(queue, size, relaxation.levels(), useful);
        bandwidth = new Pipeline(graph, relaxation.levels(), firstLabel, queue).place(root, useful);

        depth = firstLabel.length - 2;
        lastLevelStart = firstLabel[depth];
        width = 0;
        for (int level = 0; level <= depth; level++) {
            width = Math.max(width, firstLabel[level + 1] - firstLabel[level]);
        }
        visited.add(queue, 0, size);
    }
}
