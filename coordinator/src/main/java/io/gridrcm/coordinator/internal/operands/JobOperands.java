package io.gridrcm.coordinator.internal.operands;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.coordinator.internal.run.RunningJob;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.FileList;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.operand.MatrixOperand;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.OperandSource;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.job.internal.View;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import io.gridrcm.protocol.internal.message.RootList;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A job's operands: uploads, which stream through the coordinator, and files under the data root, of which it sees no
 * entry. Opening reads the headers and checks the lists, so that a bad one is refused before a grid is reserved.
 */
public final class JobOperands implements Closeable {
    /** More readers than this only wait for the network. */
    private static final int READERS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final RunningJob job;
    private final RootFileTasks tasks;
    private final FileOperands uploads;
    private final Operand first;
    private final Map<Operand, Header> headers = new LinkedHashMap<>();
    private final Map<Operand, Function<Attempt, OperandSource>> sources = new LinkedHashMap<>();
    private boolean ownIds;

    public JobOperands(RunningJob job, IdHeapClaim idHeap) throws IOException, InterruptedException {
        this.job = job;
        tasks = new RootFileTasks(job);
        Kind kind = job.request().kind();
        first = kind.operands().get(0);
        List<Operand> given = kind.operands().stream()
                .filter(operand -> job.record().allSources().stream()
                        .anyMatch(source -> source.operand().equals(operand.name())))
                .map(operand -> operand.under(job.request().arguments()))
                .toList();
        uploads = openUploads(given, idHeap);
        try {
            inspect(given);
        } catch (IOException | InterruptedException | RuntimeException e) {
            uploads.close();
            throw e;
        }
    }

    private void inspect(List<Operand> given) throws IOException, InterruptedException {
        for (Operand operand : given) {
            OperandSource uploaded = uploads.sources().get(operand);
            if (uploaded != null) {
                noteIds(
                        operand,
                        uploaded instanceof MatrixOperand matrix
                                && matrix.file().ids().areOwn());
                add(operand, uploaded.header(), grid -> uploaded);
            } else if (operand.type() == Operand.Type.MATRIX) {
                survey(operand);
            } else {
                checkList(operand);
            }
        }
    }

    /** As the files declare them. */
    public Map<Operand, Header> headers() {
        return Collections.unmodifiableMap(headers);
    }

    /** What each node must keep free for the files' own ids. */
    public long idBytesOnNodes() {
        return tasks.idBytes();
    }

    /** Whether the first matrix has them. */
    public boolean haveOwnIds() {
        return ownIds;
    }

    /** The operands in the workspace of that grid, whose nodes read those under the data root. */
    public Operands on(Attempt grid) {
        Map<Operand, OperandSource> onGrid = new LinkedHashMap<>();
        sources.forEach((operand, source) -> onGrid.put(operand, source.apply(grid)));
        return new Operands(GridBackend.workspaceOn(grid), onGrid, namesOn(grid));
    }

    @Override
    public void close() throws IOException {
        uploads.close();
    }

    /** An uploaded list waits for its matrix's size if that lies under the data root. */
    private FileOperands openUploads(List<Operand> given, IdHeapClaim idHeap) throws IOException, InterruptedException {
        Map<Operand, List<Input>> inputs = new LinkedHashMap<>();
        for (Operand operand : given) {
            if (isUploaded(operand) && (operand.type() == Operand.Type.MATRIX || isUploaded(first))) {
                inputs.put(operand, job.folder().uploadsOf(job.record(), operand));
            }
        }
        return idHeap.open(
                idBytes -> FileOperands.open(
                        inputs,
                        new FileOperands.Terms(
                                job.options().reading().withIdBytes(idBytes),
                                job.request().kind().readsSquare(job.request().arguments()),
                                job.options().base(),
                                READERS,
                                share -> job.entered(Listener.Phase.LOADING, share))),
                job::showWaiting);
    }

    private void survey(Operand operand) throws IOException, InterruptedException {
        RootFiles files = tasks.filesOf(job.record().pathsOf(operand));
        Outcome.Surveyed found =
                (Outcome.Surveyed) tasks.inspect(idBytes -> new FileTask.Survey(files, View.PATTERN, idBytes));
        noteIds(operand, found.ownIds());
        add(operand, found.header(), grid -> new RootMatrix(grid, files, found));
    }

    /** The ids of a matrix under the root stay on the nodes, so only the same files are known to have the same. */
    private void noteIds(Operand matrix, boolean hasOwnIds) {
        ownIds |= hasOwnIds && matrix.equals(first);
        if (ownIds
                && hasOwnIds
                && !job.record().pathsOf(matrix).equals(job.record().pathsOf(first))) {
            throw new BadInputException(first.name() + " and " + matrix.name() + " each have vertex ids of their own,"
                    + " which cannot be compared under the data root; upload both, or use row numbers as ids and give"
                    + " --rows");
        }
    }

    private void checkList(Operand operand) throws IOException, InterruptedException {
        if (ownIds && operand.type().namesVertices() && isUploaded(operand) != isUploaded(first)) {
            throw new BadInputException(operand.name() + ": the list names the matrix's own vertex ids, so the two must"
                    + " both be uploaded or both lie under the data root");
        }
        int base = job.options().base();
        if (isUploaded(operand)) {
            Input upload = only(operand, job.folder().uploadsOf(job.record(), operand));
            FileList list = new FileList(upload, operand.type(), VertexIds.numbered(rows()), base);
            add(operand, list.header(), grid -> list);
            return;
        }
        RootFiles owner = tasks.filesOf(ownIds ? job.record().pathsOf(first) : List.of());
        RootList list = new RootList(only(operand, job.record().pathsOf(operand)), operand.type(), base, rows());
        Header header = ((Outcome.Surveyed) tasks.inspect(idBytes -> new FileTask.CheckList(owner, list))).header();
        add(operand, header, grid -> new ListOnNodes(owner, list, header));
    }

    private VertexNames namesOn(Attempt grid) {
        if (isUploaded(first)) {
            return uploads.names();
        }
        int base = job.options().base();
        return ownIds
                ? new RootNames(grid, tasks.filesOf(job.record().pathsOf(first)), rows(), base)
                : new VertexNames.Numbers(rows(), base);
    }

    private void add(Operand operand, Header header, Function<Attempt, OperandSource> source) {
        headers.put(operand, header);
        sources.put(operand, source);
    }

    private int rows() {
        return requireNonNull(headers.get(first)).shape().rows();
    }

    private boolean isUploaded(Operand operand) {
        return job.record().pathsOf(operand).isEmpty();
    }

    private static <T> T only(Operand list, List<T> files) {
        if (files.size() != 1) {
            throw new BadInputException(list.name() + ": give one file, not " + files.size());
        }
        return files.get(0);
    }

    private record ListOnNodes(RootFiles owner, RootList list, Header header) implements OperandSource {
        @Override
        public MatrixSource entries(View view) {
            int length = header.shape().rows();
            return new ReadByNodes(
                    header.shape(),
                    length,
                    false,
                    (grid, matrix) -> RootFileTasks.ask(grid, new FileTask.ReadList(owner, list, length, matrix)));
        }
    }
}
