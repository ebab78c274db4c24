package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A block times a piece, by a {@link Push} or a {@link Pull}, whichever reads less. The threads have no say in that.
 */
public final class VectorProduct {
    /** In the grain's terms, a scattered term costs as much as this many entries in a row. */
    public static final int COST_OF_TERM = 8;
    /** A pushed term is a scattered write, and costs as much as this many entries that a pull reads. */
    private static final int PUSH_COST = 2;
    /** The same under or.and, where most pulls end early. Beamer, Asanović and Patterson found this ratio. */
    private static final int PUSH_COST_WITH_EARLY_EXIT = 14;
    /** Any pull makes a dense result. One that ends early pays for that with a term for this many places, not one. */
    private static final int PLACES_PER_TERM = 8;

    private VectorProduct() {}

    /**
     * At least one of the two forms of the block must be there.
     *
     * @param toPush with a list for each index of x
     * @param toPull with a list for each index of the result
     */
    public static Piece of(
            Semiring semiring, Piece x, @Nullable Block toPush, @Nullable Block toPull, Allowed allowed, Team team) {
        if (toPush == null || (toPull != null && x.isFull())) {
            return new Pull(semiring, Objects.requireNonNull(toPull)).of(x, allowed, team);
        }
        long terms = termsOf(x, toPush.lists());
        // On a mesh the frontier is a thin shell, and most pulls would find no term to end at.
        boolean endsEarly = semiring == Semiring.OR_AND && terms * PUSH_COST_WITH_EARLY_EXIT > toPush.entries();
        long cost = terms * (endsEarly ? PUSH_COST_WITH_EARLY_EXIT : PUSH_COST);
        if (toPull != null
                && terms > toPull.rows() / (endsEarly ? PLACES_PER_TERM : 1)
                && cost > entriesOf(allowed, toPull.lists(), cost)) {
            return new Pull(semiring, toPull).of(x, allowed, team);
        }
        return new Push(semiring, toPush, allowed).of(x, terms, team);
    }

    private static long termsOf(Piece x, Adjacency lists) {
        long terms = 0;
        if (!x.isDense()) {
            int[] indices = x.indices();
            for (int at = 0, size = x.size(); at < size; at++) {
                terms += lists.length(indices[at]);
            }
            return terms;
        }
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            terms += lists.length(x.index(at));
        }
        return terms;
    }

    /** Counts no further than it must to compare with the limit. */
    private static long entriesOf(Allowed allowed, Adjacency lists, long limit) {
        if (allowed == Allowed.ALL || limit > lists.entries()) {
            return lists.entries();
        }
        long entries = 0;
        long[] filled = lists.filledLists();
        for (int word = 0; word < filled.length && entries < limit; word++) {
            for (long rows = allowed.word(word) & filled[word]; rows != 0; rows &= rows - 1) {
                entries += lists.length(Bits.lowest(word, rows));
            }
        }
        return entries;
    }
}
