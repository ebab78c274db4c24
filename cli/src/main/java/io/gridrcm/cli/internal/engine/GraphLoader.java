package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.Graph;
import java.io.IOException;

/** Reads a matrix into a graph on this heap, and says how far it has come. */
public final class GraphLoader implements EntrySource {
    private final MatrixFile matrix;
    private final Activity activity;

    private GraphLoader(MatrixFile matrix, Activity activity) {
        this.matrix = matrix;
        this.activity = activity;
    }

    public static Graph load(MatrixFile matrix, int threads, Activity activity) throws IOException {
        Heap.requireRoomFor(matrix);
        return Graph.from(new GraphLoader(matrix, activity), threads);
    }

    @Override
    public int rows() {
        return matrix.rows();
    }

    @Override
    public long expectedEntries() {
        return matrix.expectedEntries();
    }

    @Override
    public void streamTo(EntrySink sink, int threads) throws IOException {
        matrix.streamTo(sink, threads, fraction -> activity.advanced("reading", fraction));
    }
}
