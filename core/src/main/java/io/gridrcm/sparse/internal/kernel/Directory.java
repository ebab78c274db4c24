package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.Arrays;

/** Reads a dense vector of ints at any vertices. A cell asks for each vertex once, so no owner is swamped. */
public final class Directory {
    private final Site site;
    private final Share own;

    public Directory(Shard shard, int length) {
        site = shard.site();
        own = shard.share(Axis.SELF, length);
    }

    /** The vector's value at each of the vertices, given this cell's piece of it. */
    public Later<int[]> lookUp(int[] vertices, int[] piece) {
        VertexIndex distinct = new VertexIndex();
        int[] values = new int[vertices.length]; // until the answers come: a distinct index, or an own one's complement
        Arrays.setAll(values, k -> own.holds(vertices[k]) ? ~own.local(vertices[k]) : distinct.indexOf(vertices[k]));
        int[] owners = new int[distinct.size()];
        Parcel[] questions = Parcel.forEach(site.members(Axis.ALL), 0, owners.length);
        for (int k = 0; k < owners.length; k++) {
            owners[k] = site.ownerOf(distinct.vertex(k));
            questions[owners[k]].putInt(distinct.vertex(k));
        }
        return site.allToAll(Axis.ALL, Parcel.contents(questions))
                .then(asked -> site.allToAll(Axis.ALL, cell -> read(piece, asked[cell])))
                .map(answers -> {
                    int[] ofDistinct = inOrderAsked(owners, answers);
                    Arrays.setAll(values, k -> values[k] < 0 ? piece[~values[k]] : ofDistinct[values[k]]);
                    return values;
                });
    }

    /** Undoes the sorting of questions into parcels, given the cell that each question went to. */
    public static int[] inOrderAsked(int[] cellAsked, int[][] answers) {
        int[] taken = new int[answers.length];
        int[] values = new int[cellAsked.length];
        Arrays.setAll(values, k -> answers[cellAsked[k]][taken[cellAsked[k]]++]);
        return values;
    }

    private int[] read(int[] piece, int[] vertices) {
        int[] values = new int[vertices.length];
        Arrays.setAll(values, k -> piece[own.local(vertices[k])]);
        return values;
    }
}
