package io.gridrcm.ordering.internal.grid;

import io.gridrcm.ordering.internal.start.FarVertices;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.ordering.internal.start.LevelStructure;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * What a sweep has shown of one cell's vertices, or of all.
 *
 * @param depth the last level that held one, or -1
 * @param far those of that level
 */
public record Swept(int depth, int width, int bandwidth, int visited, Walked walked, FarVertices far)
        implements LevelStructure {
    /** The second half of REDUCE: the far vertices are the lowest keys that the deepest cells offer. */
    static Swept reduce(List<int[]> answers, int farVertices) {
        List<Swept> parts = answers.stream().map(Swept::unpack).toList();
        int depth = highest(parts, Swept::depth);
        FarVertices far = new FarVertices();
        far.restart(farVertices);
        for (Swept part : parts) {
            for (int rank = 0; part.depth == depth && rank < part.far.size(); rank++) {
                far.offer(part.far.key(rank));
            }
        }
        return new Swept(
                depth,
                highest(parts, Swept::width),
                highest(parts, Swept::bandwidth),
                parts.stream().mapToInt(Swept::visited).sum(),
                parts.get(0).walked,
                far);
    }

    /** Reads one cell's answer. */
    public static Swept unpack(int[] answer) {
        Parcel.Reader in = new Parcel.Reader(answer);
        Swept part = new Swept(
                in.nextInt(),
                in.nextInt(),
                in.nextInt(),
                in.nextInt(),
                new Walked(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt()),
                new FarVertices());
        part.far.restart(FarVertices.MOST);
        while (in.hasNext()) {
            part.far.offer(in.nextLong());
        }
        return part;
    }

    int[] pack() {
        Parcel out = new Parcel().putInt(depth).putInt(width).putInt(bandwidth).putInt(visited);
        out.putInt(walked.walks())
                .putInt(walked.levels())
                .putInt(walked.supersteps())
                .putInt(walked.mostPooled());
        for (int rank = 0; rank < far.size(); rank++) {
            out.putLong(far.key(rank));
        }
        return out.toInts();
    }

    @Override
    public int farVertex(int rank) {
        return Keys.vertex(far.key(rank));
    }

    @Override
    public int farVertices() {
        return far.size();
    }

    private static int highest(List<Swept> parts, ToIntFunction<Swept> figure) {
        return parts.stream().mapToInt(figure).max().orElseThrow();
    }
}
