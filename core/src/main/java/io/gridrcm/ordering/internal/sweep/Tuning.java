package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;

/**
 * The local kernel's thresholds. None changes a result, so tests lower them to reach every path on small graphs.
 *
 * @param narrowLevel a level of at most this many vertices is walked one parent at a time
 * @param smallFamily insertion sorts at most this many children of one parent, or of a batch beyond one for each
 * @param batch how many parents' lists are scanned together
 * @param longestSpan the most parents that one thread scans in one round
 * @param workPerThread the least work, in entries, that is worth handing to another thread
 * @param cachedInts a graph of at most so many vertices and entries fits the cache that the cores share
 * @param twinDegree the mean degree from which it pays to look for twins
 * @param progressStep how many labels lie between two reports of progress
 */
public record Tuning(
        int narrowLevel,
        int smallFamily,
        int batch,
        int longestSpan,
        int workPerThread,
        int cachedInts,
        int twinDegree,
        int progressStep) {
    public static final Tuning DEFAULT = new Tuning(16, 32, 64, 4096, 4096, 1 << 20, 16, 1 << 16);

    boolean caches(Adjacency graph) {
        return graph.entries() + graph.lists() <= cachedInts;
    }
}
