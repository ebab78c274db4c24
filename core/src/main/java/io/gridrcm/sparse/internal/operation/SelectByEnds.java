package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Rowwise;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;

/** Keeps a matrix's entries (i, j) for which {@code u[i]} and {@code v[j]} pass a test. */
public record SelectByEnds(int result, int matrix, int u, Operator test, int v) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        return Routing.spread(shard, Axis.ROW, shard.vector(u))
                .then(ofRows -> Routing.spread(shard, Axis.COLUMN, shard.vector(v))
                        .then(ofColumns -> select(shard, ofRows.piece(0), ofColumns.piece(0))));
    }

    private Later<int[]> select(Shard shard, Piece ofRows, Piece ofColumns) {
        MatrixPart a = shard.matrix(matrix);
        try (Lookup rows = new Lookup(ofRows, shard.team());
                Lookup columns = new Lookup(ofColumns, shard.team())) {
            return shard.put(
                    result,
                    a.shape(),
                    Rowwise.select(
                            a.block(),
                            shard.team(),
                            (i, j, at) ->
                                    rows.has(i) && columns.has(j) && test.apply(rows.get(i), columns.get(j)) != 0));
        }
    }
}
