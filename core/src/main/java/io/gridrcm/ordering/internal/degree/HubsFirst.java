package io.gridrcm.ordering.internal.degree;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Numbers nodes by the falling logarithm of their lists' lengths, and otherwise as they were. Most entries of a
 * power-law graph name a few hubs, which then share their cache lines.
 */
final class HubsFirst {
    private static final int CACHED_NODES = 1 << 14;
    private static final int TIMES_THE_MEAN = 4;

    private HubsFirst() {}

    /** Whether the lists outgrow a core's cache, and half of their entries lie in a few long ones. */
    static boolean pays(Adjacency lists) {
        if (lists.lists() <= CACHED_NODES) {
            return false;
        }
        long hub = TIMES_THE_MEAN * (1 + lists.entries() / lists.lists());
        long inHubs = 0;
        for (int list = 0; list < lists.lists(); list++) {
            inHubs += lists.length(list) > hub ? lists.length(list) : 0;
        }
        return 2 * inHubs > lists.entries();
    }

    static Permutation numbering(int nodes, IntUnaryOperator length) {
        int[] next = new int[Integer.SIZE + 2];
        for (int node = 0; node < nodes; node++) {
            next[Integer.numberOfLeadingZeros(length.applyAsInt(node)) + 1]++;
        }
        for (int k = 1; k < next.length; k++) {
            next[k] += next[k - 1];
        }
        int[] newOfOld = new int[nodes];
        Arrays.setAll(newOfOld, node -> next[Integer.numberOfLeadingZeros(length.applyAsInt(node))]++);
        return Permutation.wrapNewOfOld(newOfOld);
    }

    /** A copy on one page, whose lists no longer ascend. */
    static Adjacency renumbered(Adjacency lists, Permutation ofLists, Permutation ofEntries) {
        int[] entries = new int[Math.toIntExact(lists.entries())];
        int[] ends = new int[lists.lists()];
        int[] newOfOld = ofEntries.newOfOld();
        for (int list = 0, size = 0; list < ends.length; list++) {
            int old = ofLists.oldOf(list);
            int[] page = lists.page(old);
            for (int at = lists.start(old), end = lists.end(old); at < end; at++) {
                entries[size++] = newOfOld[page[at]];
            }
            ends[list] = size;
        }
        return onOnePage(entries, ends);
    }

    /** Shares the arrays. */
    static Adjacency onOnePage(int[] entries, int[] ends) {
        return new Adjacency(ends.length > 0 ? new int[][] {entries} : new int[0][], ends, Integer.SIZE - 1);
    }

    /** Gives the nodes of an order their old numbers. */
    static int[] restored(int[] order, Permutation numbering) {
        Arrays.setAll(order, k -> numbering.oldOf(order[k]));
        return order;
    }
}
