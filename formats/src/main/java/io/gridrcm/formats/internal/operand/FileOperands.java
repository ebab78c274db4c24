package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.OperandSource;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.sparse.Workspace;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * A job's operands in files that this process reads. Opening reads the matrices' headers and checks the lists whole, so
 * it needs no workspace to refuse a bad list.
 */
public final class FileOperands implements Closeable {
    private final Map<Operand, OperandSource> sources = new LinkedHashMap<>();
    private final List<MatrixFile> files = new ArrayList<>();
    private final List<Input> copies = new ArrayList<>();
    private final Terms terms;

    /**
     * How to read them.
     *
     * @param square whether to refuse a matrix that is not
     * @param base the first vertex's number in the lists
     * @param shareRead hears how far a load has come, on any thread
     */
    public record Terms(ReadOptions options, boolean square, int base, int threads, DoubleConsumer shareRead) {
        public MatrixOperand open(List<Input> inputs) throws IOException {
            return new MatrixOperand(
                    square
                            ? MatrixFile.open(inputs, options)
                            : MatrixFiles.access().openAnyShape(inputs, options),
                    threads,
                    shareRead);
        }
    }

    private FileOperands(Terms terms) {
        this.terms = terms;
    }

    /**
     * Takes over the inputs, whose temporary copies are deleted on closing.
     *
     * @param inputs in the kind's order, which has the matrices first; a list's vertices are those of the first
     * @throws BadInputException for a fault in a header or a list
     */
    public static FileOperands open(Map<Operand, List<Input>> inputs, Terms terms) throws IOException {
        FileOperands operands = new FileOperands(terms);
        inputs.values().forEach(operands.copies::addAll);
        try {
            for (Map.Entry<Operand, List<Input>> input : inputs.entrySet()) {
                if (input.getKey().type() == Operand.Type.MATRIX) {
                    operands.openMatrix(input.getKey(), input.getValue());
                } else {
                    operands.openList(input.getKey(), input.getValue());
                }
            }
            MatrixFiles.access().requireUsed(terms.options(), operands.files);
        } catch (IOException | RuntimeException e) {
            operands.close();
            throw e;
        }
        return operands;
    }

    private void openMatrix(Operand operand, List<Input> inputs) throws IOException {
        MatrixOperand matrix = terms.open(inputs);
        files.add(matrix.file());
        sources.put(operand, matrix);
        if (files.size() > 1 && ids().areOwn() && matrix.file().ids().areOwn()) {
            requireSameIds(operand, matrix.file().ids());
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
        sources.put(operand, new FileList(input, operand.type(), ids(), terms.base()));
    }

    /** In the kind's order. */
    public Map<Operand, OperandSource> sources() {
        return Collections.unmodifiableMap(sources);
    }

    public MatrixFile first() {
        return files.get(0);
    }

    /** What the first matrix calls its vertices. */
    public VertexIds ids() {
        return first().ids();
    }

    public VertexNames names() {
        return OwnIds.orNumbers(ids(), terms.base());
    }

    /** The operands of a job in that workspace, for as long as these files are open. */
    public Operands in(Workspace space) {
        return new Operands(space, sources, names());
    }

    @Override
    public void close() throws IOException {
        for (MatrixFile file : files) {
            file.close();
        }
        for (Input copy : copies) {
            copy.release();
        }
    }
}
