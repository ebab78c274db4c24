package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a matrix is written. The name's suffixes choose the format and the compression, and a {@code {}} in it
 * stands for a slice's number, from 0.
 *
 * <p>Writing scans the matrix on its threads, and keeps a few numbers for each row. A format that takes several scans
 * has the rows {@linkplain SortedEntries#built built} first. A slice has whole rows and states no symmetry. It has the
 * matrix's dimensions in Matrix Market, and is a row block in the binary formats. Whatever cannot be written is a
 * {@link BadInputException}.
 */
public final class MatrixOutput {
    /** Stands for a slice's number. */
    public static final String NUMBER = "{}";

    /** What an ordering can do about values that cannot be written. */
    private static final String PATTERN_REMEDY = "--pattern leaves the values out";

    private static final String FORMAT_REMEDY = "choose a format that holds the values, such as .mtx";

    private final String name;
    private final Target target;
    private final Slicing slicing;
    private final @Nullable WeightedVertices vertices;
    private final String remedy;

    private MatrixOutput(String name, Slicing slicing, @Nullable WeightedVertices vertices, String remedy) {
        this.name = name;
        this.target = Target.of(name);
        this.slicing = slicing;
        this.vertices = vertices;
        this.remedy = remedy;
    }

    /** One file of exactly that name, braces and all. */
    public static MatrixOutput named(String name) {
        return new MatrixOutput(name, Slicing.NONE, null, FORMAT_REMEDY);
    }

    /** That many equal slices, or one whole file for 0. */
    public static MatrixOutput of(String name, int slices) {
        return of(name, slices == 0 ? Slicing.NONE : Slicing.equal(slices));
    }

    /** Checks all that the name can tell, and touches no file. */
    public static MatrixOutput of(String name, Slicing slicing) {
        MatrixOutput output = new MatrixOutput(name, slicing, null, FORMAT_REMEDY);
        if (name.contains(NUMBER) && !slicing.isSliced()) {
            throw new BadInputException(name, "{} stands for a slice's number; say how many with --slices");
        }
        if (!name.contains(NUMBER) && slicing.isSliced()) {
            throw new BadInputException(name, "slices need {} in the name, where each one's number goes");
        }
        if (output.holdsVertexWeights() && slicing.isSliced()) {
            throw new BadInputException(name, "a METIS graph cannot be sliced; write .mtx, .npz or .petsc");
        }
        return output;
    }

    /** The name as given. */
    public String name() {
        return name;
    }

    public Slicing slicing() {
        return slicing;
    }

    /** The files' names, in order of their rows. */
    public List<String> names() {
        return IntStream.range(0, slicing.files()).mapToObj(this::nameOf).toList();
    }

    /** The name that a slice of that number has, or would have. */
    public String nameOf(int file) {
        return slicing.isSliced() ? name.replace(NUMBER, Integer.toString(file)) : name;
    }

    public boolean holdsVertexWeights() {
        return target == Target.METIS;
    }

    public MatrixOutput with(WeightedVertices weighted) {
        return new MatrixOutput(name, slicing, weighted, remedy);
    }

    /** If a job's order keeps as many parts together as this has slices, the same files with a part in each. */
    public MatrixOutput slicedFor(Report report) {
        Report parts = report.in("partition");
        return slicing.isSliced() && parts.list("sizes", Object.class).size() == slicing.files()
                ? new MatrixOutput(name, Slicing.at(Division.in(parts).bounds()), vertices, remedy)
                : this;
    }

    /** For the matrix of an ordering, which can leave its values out. */
    public MatrixOutput offeringPattern() {
        return new MatrixOutput(name, slicing, vertices, PATTERN_REMEDY);
    }

    /** Refuses a shape or a field that the format cannot hold. */
    public void check(Shape shape) {
        if (target == Target.METIS && shape.rows() != shape.columns()) {
            throw new BadInputException(name, "cannot be written: a METIS graph is square, and this is " + shape);
        }
        if (target == Target.METIS && shape.field() == Field.COMPLEX) {
            throw new UnwritableException("a METIS graph cannot hold complex values").naming(name, remedy);
        }
    }

    /** Writes what the one file would hold, flushes, and leaves the stream open. */
    public List<String> write(SortedEntries matrix, Symmetry symmetry, OutputStream out) throws IOException {
        if (slicing.isSliced()) {
            throw new IllegalStateException("one stream cannot hold the slices of " + name);
        }
        return writeRows(0, 0, matrix.shape().rows(), matrix, symmetry, out);
    }

    /** Writes what one of the files would hold, flushes, and leaves the stream open. It scans that file's rows only. */
    public List<String> write(int file, SortedEntries matrix, Symmetry symmetry, OutputStream out) throws IOException {
        int rows = matrix.shape().rows();
        return writeRows(file, slicing.start(file, rows), slicing.start(file + 1, rows), matrix, symmetry, out);
    }

    /** The same, for a caller who was told the file's rows. */
    public List<String> writeRows(
            int file, int fromRow, int toRow, SortedEntries matrix, Symmetry symmetry, OutputStream out)
            throws IOException {
        check(matrix.shape());
        List<String> warnings = new ArrayList<>();
        try (OutputStream stream = Compression.compress(name, out)) {
            switch (target) {
                case MATRIX_MARKET ->
                    MatrixMarketWriter.write(
                            matrix, fromRow, toRow, slicing.isSliced() ? Symmetry.GENERAL : symmetry, stream);
                case NPZ -> NpzWriter.write(matrix.built(fromRow, toRow), fromRow, toRow, stream);
                case PETSC -> PetscWriter.write(matrix.built(fromRow, toRow), fromRow, toRow, stream);
                case METIS ->
                    MetisWriter.write(matrix.built(fromRow, toRow), symmetry, vertices, stream, warnings::add);
            }
        } catch (UnwritableException e) {
            throw e.naming(nameOf(file), remedy);
        }
        return List.copyOf(warnings);
    }
}
