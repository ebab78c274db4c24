package io.gridrcm.graph.internal;

import java.util.List;
import java.util.Objects;

/** Builds one {@link Adjacency} from entries that one thread adds, in any order. */
public final class AdjacencyBuilder {
    private final Staging staging;
    private final int memberBound;
    private boolean mirroredOnly;

    /** Begins that many empty lists, whose members lie below the bound. */
    public AdjacencyBuilder(int lists, int memberBound) {
        this.staging = new Staging(lists, memberBound);
        this.memberBound = memberBound;
    }

    /** Adds a member to a list. Pass {@code ~member} for an entry that is only the mirror of a one-sided entry. */
    public void add(int list, int member) {
        int plain = member < 0 ? ~member : member;
        staging.add(
                Objects.checkIndex(list, staging.lists),
                Objects.checkIndex(plain, memberBound),
                member < 0 ? Staging.BACKWARD : Staging.BOTH_SIDES);
    }

    public Adjacency build() {
        return build(1);
    }

    /** Sorts the lists and merges duplicates, on that many threads. This empties the builder. */
    public Adjacency build(int threads) {
        Placement placement = Placement.of(List.of(staging), Placement.PAGE_ENTRIES, threads);
        mirroredOnly = placement.hasOneSidedEntry();
        return placement.toAdjacency();
    }

    /** After {@link #build}: whether some list got a member only as {@code ~member}. */
    public boolean hasMirroredOnly() {
        return mirroredOnly;
    }
}
