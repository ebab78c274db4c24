package io.gridrcm.cut.internal;

import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/**
 * A graph's coarser version, in which each group of vertices is one.
 *
 * @param coarseOf each fine vertex's coarse one
 */
@SuppressWarnings("ArrayRecordComponent") // shared, and never compared
public record Coarsening(WeightedGraph coarse, int[] coarseOf) {
    private static final int NONE = -1;

    /** Merges the vertices of each group, numbered from 0, and adds up their weights and those of their edges. */
    public static Coarsening contract(WeightedGraph fine, int[] groupOf, int groups, Team team) {
        int[] first = new int[groups];
        int[] next = new int[groupOf.length];
        int[] weights = new int[groups];
        Arrays.fill(first, NONE);
        for (int v = groupOf.length - 1; v >= 0; v--) {
            int group = groupOf[v];
            next[v] = first[group];
            first[group] = v;
            weights[group] += fine.vertexWeights[v];
        }
        int[] start = new int[groups + 1];
        MergedLists[] shares =
                new MergedLists[Math.min(team.sharesFor(fine.entries()), MergedLists.mostOf(fine, groups))];
        team.forEach(shares.length, k -> {
            shares[k] = new MergedLists(fine, groupOf, groups, shares.length);
            for (long group = (long) groups * k / shares.length; group < groups * (k + 1L) / shares.length; group++) {
                start[(int) group + 1] = shares[k].add((int) group, first[(int) group], next);
            }
        });
        for (int group = 0; group < groups; group++) {
            start[group + 1] += start[group];
        }
        int[] neighbours = new int[start[groups]];
        int[] edgeWeights = new int[start[groups]];
        int filled = 0;
        for (MergedLists share : shares) {
            System.arraycopy(share.neighbours, 0, neighbours, filled, share.size);
            System.arraycopy(share.edgeWeights, 0, edgeWeights, filled, share.size);
            filled += share.size;
        }
        return new Coarsening(new WeightedGraph(start, neighbours, edgeWeights, weights), groupOf);
    }

    /** Gives each fine vertex its coarse one's value. */
    public int[] project(int[] coarseValues) {
        int[] values = new int[coarseOf.length];
        for (int v = 0; v < values.length; v++) {
            values[v] = coarseValues[coarseOf[v]];
        }
        return values;
    }

    /** The lists of some groups, one after another, as one thread writes them. */
    private static final class MergedLists {
        private final WeightedGraph fine;
        private final int[] groupOf;
        private final int[] weightTo; // by group; all zero between lists
        private int[] neighbours;
        private int[] edgeWeights;
        private int size;

        MergedLists(WeightedGraph fine, int[] groupOf, int groups, int shares) {
            this.fine = fine;
            this.groupOf = groupOf;
            weightTo = new int[groups];
            // Coarse vertices seldom have more than twice the neighbours of fine ones.
            double kept = Math.min(1, 2.0 * groups / Math.max(1, groupOf.length));
            neighbours = new int[(int) (kept * fine.entries() / shares)];
            edgeWeights = new int[neighbours.length];
        }

        /** So many that their tables by group together take no more than the fine lists. */
        static int mostOf(WeightedGraph fine, int groups) {
            return 1 + fine.entries() / (groups + 1);
        }

        /** Returns the list's length. */
        int add(int group, int firstMember, int[] nextMember) {
            int begin = size;
            weightTo[group] = 1; // so that it is never new
            for (int v = firstMember; v != NONE; v = nextMember[v]) {
                addEdgesOf(v);
            }
            weightTo[group] = 0;
            for (int at = begin; at < size; at++) {
                edgeWeights[at] = weightTo[neighbours[at]];
                weightTo[neighbours[at]] = 0;
            }
            return size - begin;
        }

        private void addEdgesOf(int v) {
            WeightedGraph fine = this.fine;
            if (fine.degree(v) > neighbours.length - size) {
                int room = (int) Math.min(fine.entries(), size + size / 2L + fine.degree(v));
                neighbours = Arrays.copyOf(neighbours, room);
                edgeWeights = Arrays.copyOf(edgeWeights, room);
            }
            int[] fineNeighbours = fine.neighbours;
            int[] groupOf = this.groupOf;
            int[] weightTo = this.weightTo;
            int[] listed = neighbours;
            int end = size;
            for (int at = fine.start[v], stop = fine.start[v + 1]; at < stop; at++) {
                int other = groupOf[fineNeighbours[at]];
                int known = weightTo[other];
                listed[end] = other;
                end += (known - 1) >>> (Integer.SIZE - 1); // 1 if it is new, which no branch could guess
                weightTo[other] = known + fine.edgeWeight(at);
            }
            size = end;
        }
    }
}
