package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.OperandSource;
import io.gridrcm.job.internal.View;
import io.gridrcm.job.internal.Weighted;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A job's matrix in files that this process reads. It is good for as long as they are open. */
public final class MatrixOperand implements OperandSource {
    private final MatrixFile file;
    private final int threads;
    private final DoubleConsumer shareRead;
    private final Map<View, FileMatrix> settled = new EnumMap<>(View.class);
    private @Nullable FileMatrix latest; // whose values were last asked for

    public MatrixOperand(MatrixFile file, int threads, DoubleConsumer shareRead) {
        this.file = file;
        this.threads = threads;
        this.shareRead = shareRead;
    }

    public MatrixFile file() {
        return file;
    }

    @Override
    public Header header() {
        return latest == null ? FileMatrix.declaredBy(file) : latest.header();
    }

    @Override
    public MatrixSource entries(View view) {
        return switch (view) {
            case EDGE_WEIGHTS -> FileWeights.of(file, Weighted.EDGES).orElseThrow(this::lacksWeights);
            case VERTEX_WEIGHTS -> FileWeights.of(file, Weighted.VERTICES).orElseThrow(this::lacksWeights);
            default -> matrix(view).watchedBy(shareRead);
        };
    }

    /** For any view but one of weights. */
    public FileMatrix matrix(View view) {
        if (!view.isOfValues()) {
            return asFound(view, List.of());
        }
        latest = settled.computeIfAbsent(view, absent -> FileMatrix.of(file, view, threads));
        return latest;
    }

    /** The same from the {@link FileMatrix#findings} of another process, which spare this one the passes. */
    public FileMatrix asFound(View view, List<String> findings) {
        FileMatrix found = FileMatrix.asFound(file, findings);
        FileMatrix matrix = view == View.EDGES || view == View.EDGE_VALUES ? found.asGraph() : found;
        if (!findings.isEmpty()) {
            settled.put(view, matrix);
        }
        return matrix;
    }

    @Override
    public String format() {
        return file.format();
    }

    @Override
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(file.warnings());
        for (FileMatrix matrix : settled.values()) {
            warnings.addAll(matrix.warnings());
            warnings.addAll(matrix.leftOut());
        }
        return List.copyOf(warnings);
    }

    private BadInputException lacksWeights() {
        return new BadInputException("the files have lost their weights while they were being read");
    }
}
