package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.Site;
import io.gridrcm.sparse.internal.shard.VectorPart;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.List;

/** {@code z[i] = x[indices[i]]}: each cell asks the owners, and they answer. */
public record Gather(int result, int vector, int indices) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        VectorPart list = shard.vector(indices);
        Piece wanted = list.piece(0);
        Site site = shard.site();
        if (shard.isAlone()) {
            return shard.put(
                    result, new VectorPart(list.length(), List.of(gatherHere(x.piece(0), wanted, shard.team()))));
        }
        Parcel[] questions = Parcel.forEach(site.members(Axis.ALL));
        for (int at = wanted.first(); at >= 0; at = wanted.next(at)) {
            int index = Routing.toIndex(wanted.value(at), x.length());
            questions[site.ownerOf(index)].putInt(wanted.index(at)).putInt(index);
        }
        return site.allToAll(Axis.ALL, cell -> questions[cell].toInts())
                .map(asked -> answers(shard, x, asked))
                .then(answers -> site.allToAll(Axis.ALL, answers::get))
                .then(answers -> shard.put(
                        result, new VectorPart(list.length(), List.of(collect(answers, wanted, shard.team())))));
    }

    private static Piece gatherHere(Piece x, Piece wanted, Team team) {
        Piece z = Piece.withRoom(wanted.length(), wanted.size());
        try (Lookup values = new Lookup(x, team)) {
            for (int at = wanted.first(); at >= 0; at = wanted.next(at)) {
                int index = Routing.toIndex(wanted.value(at), x.length());
                if (values.has(index)) {
                    z.add(wanted.index(at), values.get(index));
                }
            }
        }
        return z.compacted(team.spares());
    }

    private static List<int[]> answers(Shard shard, VectorPart x, int[][] asked) {
        Share own = shard.share(Axis.SELF, x.length());
        List<int[]> answers = new ArrayList<>();
        try (Lookup values = new Lookup(x.piece(0), shard.team())) {
            for (int[] pairs : asked) {
                Parcel answer = new Parcel();
                for (int at = 0; at < pairs.length; at += 2) {
                    int index = own.local(pairs[at + 1]);
                    if (values.has(index)) {
                        answer.putInt(pairs[at]).putDouble(values.get(index));
                    }
                }
                answers.add(answer.toInts());
            }
        }
        return answers;
    }

    private static Piece collect(int[][] answers, Piece wanted, Team team) {
        Piece z = Piece.withRoom(wanted.length(), wanted.size());
        for (int[] answer : answers) {
            for (Parcel.Reader entries = new Parcel.Reader(answer); entries.hasNext(); ) {
                z.add(entries.nextInt(), entries.nextDouble());
            }
        }
        return z.compacted(team.spares());
    }
}
