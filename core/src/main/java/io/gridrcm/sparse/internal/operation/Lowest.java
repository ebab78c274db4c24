package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Answers with a vector's few lowest entries. */
public record Lowest(int vector, int entries) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        Share own = shard.share(Axis.SELF, x.length());
        Piece piece = x.piece(0);
        PriorityQueue<Key> lowest = new PriorityQueue<>(Comparator.reverseOrder());
        Key bar = null; // the last that was pushed out
        for (int at = piece.first(); at >= 0; at = piece.next(at)) {
            if (bar != null && piece.value(at) > bar.value()) {
                continue;
            }
            Key key = new Key(piece.value(at), 0, own.global(piece.index(at)));
            if (bar == null || key.compareTo(bar) < 0) {
                lowest.add(key);
                bar = lowest.size() > entries ? lowest.remove() : null;
            }
        }
        return Later.of(Key.pack(lowest));
    }

    public static int[] indices(int entries, List<int[]> answers) {
        return Key.unpackSorted(answers).stream()
                .limit(entries)
                .mapToInt(Key::index)
                .toArray();
    }
}
