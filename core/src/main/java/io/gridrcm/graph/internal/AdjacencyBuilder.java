package io.gridrcm.graph.internal;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.data.BlockBuilder;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.Objects;

/** Builds one {@link Adjacency} from entries that one thread adds, in any order. */
public final class AdjacencyBuilder {
    private static final long[] NO_WORDS = {};

    private final Shape shape;
    private final BlockBuilder block;

    /** Begins that many empty lists, whose members lie below the bound. */
    public AdjacencyBuilder(int lists, int memberBound) {
        shape = new Shape(lists, memberBound, Field.PATTERN);
        block = new BlockBuilder(shape, 0, Grain.DEFAULT, Long.MAX_VALUE);
    }

    /** Adds a member to a list. Pass {@code ~member} for an entry that is only the mirror of a one-sided entry. */
    public void add(int list, int member) {
        Objects.checkIndex(list, shape.rows());
        if (member < 0) {
            block.addMirrorImage(list, Objects.checkIndex(~member, shape.columns()));
        } else {
            block.add(list, Objects.checkIndex(member, shape.columns()), NO_WORDS, 0);
        }
    }

    public Adjacency build() {
        return build(1);
    }

    /** Sorts the lists and merges duplicates, on that many threads. This empties the builder. */
    public Adjacency build(int threads) {
        return block.build(Duplicates.SUM, Team.of(threads)).lists();
    }

    /** After {@link #build}: whether some list got a member only as {@code ~member}. */
    public boolean hasMirroredOnly() {
        return block.hasOneSidedEntry();
    }
}
