package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.MatrixFiles;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Reads;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.MatrixSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A job's operands in files. Opening reads the matrices' headers and checks the lists whole, so it needs no workspace
 * to refuse a bad list.
 */
public final class FileOperands implements AutoCloseable {
    private final Map<Operand, MatrixFile> files = new LinkedHashMap<>();
    private final Map<Operand, FileMatrix> settled = new LinkedHashMap<>();
    private final Map<Operand, FileList> lists = new LinkedHashMap<>();
    private final Map<Operand, Header> headers = new LinkedHashMap<>();
    private final List<Input> copies = new ArrayList<>();

    private final int base;

    private FileOperands(int base) {
        this.base = base;
    }

    /**
     * Takes over the inputs, whose temporary copies are deleted on closing.
     *
     * @param inputs in the kind's order, so that a list's vertices are those of the first matrix
     * @param base the first vertex's number in the lists
     * @throws BadInputException for a fault in a header or a list
     */
    public static FileOperands open(Map<Operand, List<Input>> inputs, ReadOptions options, int base)
            throws IOException {
        FileOperands operands = new FileOperands(base);
        inputs.values().forEach(operands.copies::addAll);
        try {
            for (Map.Entry<Operand, List<Input>> input : inputs.entrySet()) {
                if (input.getKey().type() == Operand.Type.MATRIX) {
                    operands.openMatrix(input.getKey(), input.getValue(), options);
                }
            }
            MatrixFiles.access().requireUsed(options, List.copyOf(operands.files.values()));
            for (Map.Entry<Operand, List<Input>> input : inputs.entrySet()) {
                if (input.getKey().type() != Operand.Type.MATRIX) {
                    operands.openList(input.getKey(), input.getValue());
                }
            }
        } catch (IOException | RuntimeException e) {
            operands.close();
            throw e;
        }
        return operands;
    }

    /** The one operand of a job on a matrix that is open already. Closing either closes both. */
    public static FileOperands of(MatrixFile file, int base) {
        FileOperands operands = new FileOperands(base);
        operands.files.put(Operand.MATRIX, file);
        operands.headers.put(Operand.MATRIX, FileMatrix.declaredBy(file));
        return operands;
    }

    private void openMatrix(Operand operand, List<Input> inputs, ReadOptions options) throws IOException {
        MatrixFile file = MatrixFiles.access().openAnyShape(inputs, options);
        files.put(operand, file);
        headers.put(operand, FileMatrix.declaredBy(file));
        if (files.size() > 1 && ids().areOwn() && file.ids().areOwn()) {
            requireSameIds(operand, file.ids());
        }
    }

    /** Each file numbers its own ids, so a row of one is a row of another only if they come out alike. */
    private void requireSameIds(Operand operand, VertexIds others) {
        VertexIds ids = ids();
        for (int vertex = 0; vertex < Math.min(ids.size(), others.size()); vertex++) {
            if (!ids.idOf(vertex).equals(others.idOf(vertex))) {
                throw new BadInputException("the matrices number their vertices differently: vertex " + vertex + " is "
                        + Printable.quote(ids.idOf(vertex)) + " in the first, and "
                        + Printable.quote(others.idOf(vertex)) + " in " + operand.name()
                        + "; use row numbers as ids, and give --rows");
            }
        }
    }

    private void openList(Operand operand, List<Input> inputs) throws IOException {
        if (inputs.size() != 1) {
            throw new BadInputException("--" + operand.name() + " takes one file, not " + inputs.size());
        }
        Input input = inputs.get(0).rereadable();
        copies.add(input);
        FileList list = new FileList(input, operand.type(), ids(), base);
        lists.put(operand, list);
        headers.put(operand, list.header());
    }

    /** As the files declare them. A matrix's field and symmetry are settled only when its values are asked for. */
    public Map<Operand, Header> headers() {
        return Collections.unmodifiableMap(headers);
    }

    /** What the first matrix calls its vertices. */
    public VertexIds ids() {
        return first().ids();
    }

    public VertexNames names() {
        return VertexNames.of(ids(), base);
    }

    /** What the user should know about how the files were read, a line each. Loading may add to it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        files.values().forEach(file -> warnings.addAll(file.warnings()));
        for (FileMatrix matrix : settled.values()) {
            warnings.addAll(matrix.warnings());
            warnings.addAll(matrix.leftOut());
        }
        return warnings.stream().distinct().toList();
    }

    public MatrixFile file(Operand operand) {
        return Objects.requireNonNull(files.get(operand), operand.name());
    }

    /** The first call may take a pass over the files. */
    public FileMatrix matrix(Operand operand, int threads) throws IOException {
        return settle(operand, Reads.MATRIX, threads);
    }

    /** A job reads an operand's values in one way only. */
    private FileMatrix settle(Operand operand, Reads reads, int threads) throws IOException {
        FileMatrix matrix = settled.get(operand);
        if (matrix == null) {
            matrix = FileMatrix.of(file(operand), reads, threads);
            settled.put(operand, matrix);
            headers.put(operand, matrix.header());
        }
        return matrix;
    }

    public FileList list(Operand operand) {
        return Objects.requireNonNull(lists.get(operand), operand.name());
    }

    /** The operands of a job in that workspace, for as long as these files are open. */
    public Operands in(Workspace space, int threads) {
        return new SourcedOperands(space, sources(threads), names());
    }

    public SourcedOperands.Sources sources(int threads) {
        return new Sources(threads);
    }

    @Override
    public void close() throws IOException {
        for (MatrixFile file : files.values()) {
            file.close();
        }
        for (Input copy : copies) {
            copy.release();
        }
    }

    private MatrixFile first() {
        return files.values().iterator().next();
    }

    private final class Sources implements SourcedOperands.Sources {
        private final int threads;

        Sources(int threads) {
            this.threads = threads;
        }

        @Override
        public Header header(Operand operand) {
            return Objects.requireNonNull(headers.get(operand), operand.name());
        }

        @Override
        public MatrixSource entries(Operand operand) throws IOException {
            return files.containsKey(operand) ? matrix(operand, threads) : list(operand);
        }

        @Override
        public MatrixSource pattern(Operand operand) {
            return FileMatrix.patternOf(file(operand));
        }

        @Override
        public MatrixSource graph(Operand operand, boolean withValues) throws IOException {
            return withValues
                    ? settle(operand, Reads.EDGE_VALUES, threads)
                    : FileMatrix.patternOf(file(operand)).asGraph();
        }

        @Override
        public Optional<MatrixSource> weights(Operand operand, Weighted what) {
            return FileWeights.of(file(operand), what);
        }
    }
}
