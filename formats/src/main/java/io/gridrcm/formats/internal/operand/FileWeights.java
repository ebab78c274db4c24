package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.formats.internal.reader.NamedReader;
import io.gridrcm.formats.internal.reader.VertexWeights;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.View;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The weights that a METIS graph gives its edges or its vertices. Streaming refuses one that METIS does not allow. */
public final class FileWeights implements MatrixSource {
    private final List<NamedReader> parts;
    private final FileMatrix values;
    private final Weighted what;

    private FileWeights(MatrixFile file, Weighted what) {
        this.parts = MatrixFiles.access().partsOf(file);
        this.values = FileMatrix.asDeclared(file, Field.REAL, true);
        this.what = what;
    }

    /** Of several weights for a vertex, this is the first. */
    public static Optional<MatrixSource> of(MatrixFile file, Weighted what) {
        return FileMatrix.declaredBy(file).weighs(what) ? Optional.of(new FileWeights(file, what)) : Optional.empty();
    }

    /** What the weights of a graph with that many vertices load as. */
    public static Shape shapeOf(int vertices, View view) {
        return new Shape(vertices, view == View.EDGE_WEIGHTS ? vertices : 1, Field.REAL);
    }

    @Override
    public Shape shape() {
        return shapeOf(values.shape().rows(), what == Weighted.EDGES ? View.EDGE_WEIGHTS : View.VERTEX_WEIGHTS);
    }

    @Override
    public long expectedEntries() {
        return what == Weighted.EDGES ? values.expectedEntries() : shape().rows();
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        MatrixSink checked = (rows, columns, words, count) -> {
            for (int k = 0; k < count; k++) {
                check(rows[k], Double.longBitsToDouble(words[k]));
            }
            sink.accept(rows, columns, words, count);
        };
        if (what == Weighted.EDGES) {
            values.streamTo(checked, threads);
        } else {
            streamVertices(new EntryBuffer(Field.REAL, checked));
        }
    }

    private void streamVertices(EntryBuffer buffer) throws IOException {
        NamedReader weighted = parts.stream()
                .filter(part -> part.reader().constraints() > 0)
                .findFirst()
                .orElseThrow();
        VertexWeights weights = Objects.requireNonNull(weighted.reader().vertexWeights());
        for (int vertex = 0, vertices = shape().rows(); vertex < vertices; vertex++) {
            buffer.add(vertex, 0, Double.doubleToRawLongBits(weights.weight(vertex, 0)), 0);
        }
        buffer.flush();
    }

    private void check(int vertex, double weight) {
        int least = what == Weighted.EDGES ? 1 : 0;
        if (weight != (int) weight || weight < least) {
            throw new BadInputException(
                    parts.get(0).name(),
                    (what == Weighted.EDGES ? "an edge of vertex " : "vertex ") + (vertex + 1) + " weighs "
                            + (weight == (long) weight ? Long.toString((long) weight) : Double.toString(weight))
                            + ", but a partition needs a whole number from " + least + " to " + Integer.MAX_VALUE);
        }
    }
}
