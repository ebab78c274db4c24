package io.gridrcm.formats;

import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.reader.VertexWeights;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.WeightedVertices;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes {@code A[p][:, p]}, with its values, in the format that a file's name asks for: Matrix Market ({@code .mtx}),
 * SciPy ({@code .npz}), PETSc ({@code .petsc}) or METIS ({@code .graph}). A further suffix such as {@code .gz}
 * compresses it. A value that the format cannot hold exactly is a {@link BadInputException}.
 */
public final class ReorderedMatrix {

    private ReorderedMatrix() {}

    /**
     * Writes a file, which appears whole or not at all.
     *
     * @return what the user should know about the result, a line each
     */
    public static List<String> write(MatrixFile matrix, Permutation permutation, Path path) throws IOException {
        return write(matrix, false, permutation, path);
    }

    /** Writes what a file of that name would hold, flushes, and leaves the stream open. */
    public static List<String> write(MatrixFile matrix, Permutation permutation, OutputStream out, String name)
            throws IOException {
        return write(matrix, false, permutation, out, name);
    }

    /** Writes a file with each position once and no values, even where those cannot be read or written. */
    public static List<String> writePattern(MatrixFile matrix, Permutation permutation, Path path) throws IOException {
        return write(matrix, true, permutation, path);
    }

    /** Writes the pattern as a file of that name would hold it, flushes, and leaves the stream open. */
    public static List<String> writePattern(MatrixFile matrix, Permutation permutation, OutputStream out, String name)
            throws IOException {
        return write(matrix, true, permutation, out, name);
    }

    private static List<String> write(MatrixFile matrix, boolean pattern, Permutation permutation, Path path)
            throws IOException {
        try (OutputFiles files = new OutputFiles()) {
            List<String> warnings = write(matrix, pattern, permutation, files.open(path), path.toString());
            files.commit();
            return warnings;
        }
    }

    private static List<String> write(
            MatrixFile matrix, boolean pattern, Permutation permutation, OutputStream out, String name)
            throws IOException {
        if (permutation.size() != matrix.rows()) {
            throw new IllegalArgumentException(
                    "a permutation of " + permutation.size() + " for " + matrix.rows() + " rows");
        }
        MatrixOutput output = MatrixOutput.named(name).offeringPattern();
        int threads = Runtime.getRuntime().availableProcessors();
        try (Workspace space = Workspace.onThreads(threads)) {
            FileMatrix source = pattern ? FileMatrix.patternOf(matrix) : FileMatrix.of(matrix, threads);
            Vector oldOfNew = space.vector(
                    IntStream.of(permutation.oldOfNew()).asDoubleStream().toArray());
            Matrix a = Workspaces.load(space, source, pattern ? Duplicates.SUM : Duplicates.KEEP);
            Result.OfMatrix reordered = Extract.of(a, source.symmetry(), oldOfNew, oldOfNew);
            List<String> warnings = new ArrayList<>(source.warnings());
            VertexWeights weights = output.holdsVertexWeights() ? source.vertexWeights() : null;
            if (weights == null) {
                warnings.addAll(source.leftOut());
            } else {
                output = output.with(new WeightedVertices(weights, permutation));
            }
            warnings.addAll(output.write(reordered.entries(), reordered.symmetry(), out));
            return List.copyOf(warnings);
        }
    }
}
