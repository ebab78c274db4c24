package io.gridrcm.node.internal.worker;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.TooManyIdsException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.FileList;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.operand.MatrixOperand;
import io.gridrcm.formats.internal.operand.ReadChoices;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import io.gridrcm.protocol.internal.message.RootList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Performs a node's tasks on the files under its data root. */
final class RootReader {
    /** After the inspection, the coordinator reserves what the ids need. */
    private static final long RESERVED = Long.MAX_VALUE;

    private static final int MAX_WARNINGS = 100;

    private final @Nullable DataRoot root;
    private final int threads;

    /** Finding the files' own ids takes a pass over them, and an attempt asks for them in many pieces. */
    private volatile @Nullable VertexIds ids;

    RootReader(@Nullable DataRoot root, int threads) {
        this.root = root;
        this.threads = threads;
    }

    Outcome.Reading run(FileTask task, Inlets cells) {
        try {
            return carryOut(task, cells);
        } catch (BadInputException e) {
            return new Outcome.Refused(String.valueOf(e.getMessage()));
        } catch (TooManyIdsException e) {
            return new Outcome.TooManyIds();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Outcome.Reading carryOut(FileTask task, Inlets cells) throws IOException {
        if (task instanceof FileTask.ListFiles list) {
            return new Outcome.Listed(root().list(list.paths()));
        } else if (task instanceof FileTask.Survey survey) {
            return survey(survey);
        } else if (task instanceof FileTask.ReadShare share) {
            return readShare(share, cells);
        } else if (task instanceof FileTask.CheckCounts check) {
            return checkCounts(check);
        } else if (task instanceof FileTask.FindVertex find) {
            return new Outcome.Found(idsOf(find.files()).vertexOf(find.id()));
        } else if (task instanceof FileTask.ListIds list) {
            return list(list);
        } else if (task instanceof FileTask.CheckList check) {
            return surveyed(openList(check.files(), check.list()));
        }
        return readList((FileTask.ReadList) task, cells);
    }

    private Outcome.Surveyed survey(FileTask.Survey task) throws IOException {
        MatrixOperand matrix = open(task.files(), task.idBytes());
        try (MatrixFile file = matrix.file()) {
            List<String> findings = matrix.matrix(task.view()).findings();
            return new Outcome.Surveyed(
                    matrix.header(), findings, file.format(), file.ids().areOwn(), bounded(matrix.warnings()));
        }
    }

    /** Weights have no shares, and so no counts. */
    private Outcome.Read readShare(FileTask.ReadShare task, Inlets cells) throws IOException {
        MatrixOperand matrix = open(task.files(), RESERVED);
        try (MatrixFile file = matrix.file()) {
            MatrixSource source = task.view().isOfWeights()
                    ? matrix.entries(task.view())
                    : matrix.asFound(task.view(), task.findings());
            if (!source.shape().equals(task.shape())) {
                throw differs(task.files().paths().get(0), "is " + task.shape(), source.shape());
            }
            MatrixSink sink = cells.matrix(task.matrix(), task.shape().field());
            if (source instanceof FileMatrix divisible) {
                long[] counts = divisible.streamShare(new FileShare(task.share(), task.shares()), sink, threads);
                return new Outcome.Read(
                        bounded(matrix.warnings()),
                        LongStream.of(counts).boxed().toList());
            }
            source.streamTo(sink, threads);
            return new Outcome.Read(bounded(file.warnings()), List.of());
        }
    }

    private Outcome.Read checkCounts(FileTask.CheckCounts task) throws IOException {
        try (MatrixFile file = open(task.files(), RESERVED).file()) {
            FileMatrix.asFound(file, task.findings())
                    .checkCounts(
                            task.counts().stream().mapToLong(Long::longValue).toArray());
            return new Outcome.Read(bounded(file.warnings()), List.of());
        }
    }

    private Outcome.Surveyed readList(FileTask.ReadList task, Inlets cells) throws IOException {
        FileList list = openList(task.files(), task.list());
        if (list.shape().rows() != task.length()) {
            throw differs(
                    task.list().path(),
                    "has " + task.length() + " items",
                    list.shape().rows());
        }
        list.streamTo(cells.matrix(task.matrix(), list.shape().field()), threads);
        return surveyed(list);
    }

    private FileList openList(RootFiles owner, RootList list) throws IOException {
        VertexIds vertices = owner.paths().isEmpty() ? VertexIds.numbered(list.rows()) : idsOf(owner);
        return new FileList(root().resolve(list.path()), list.type(), vertices, list.base());
    }

    private static Outcome.Surveyed surveyed(FileList list) {
        return new Outcome.Surveyed(list.header(), List.of(), list.format(), false, List.of());
    }

    private Outcome.Ids list(FileTask.ListIds task) throws IOException {
        VertexIds known = idsOf(task.files());
        requireRows(task.files(), task.rows(), known.size());
        int[] vertices = task.vertices().values();
        int limit = task.skipped() + Outcome.Ids.MAX_CHARS;
        StringBuilder lines = new StringBuilder();
        for (int k = 0; k < vertices.length && lines.length() < limit; k++) {
            lines.append(known.idOf(vertices[k])).append('\n');
        }
        int end = Math.min(limit, lines.length());
        boolean halfACharacter = Character.isHighSurrogate(lines.charAt(end - 1));
        return new Outcome.Ids(lines.substring(task.skipped(), halfACharacter ? end - 1 : end));
    }

    private VertexIds idsOf(RootFiles files) throws IOException {
        VertexIds known = ids;
        if (known == null) {
            try (MatrixFile matrix = open(files, RESERVED).file()) {
                known = matrix.ids();
                ids = known;
            }
        }
        return known;
    }

    private static List<String> bounded(List<String> warnings) {
        if (warnings.size() <= MAX_WARNINGS) {
            return warnings;
        }
        List<String> first = new ArrayList<>(warnings.subList(0, MAX_WARNINGS));
        first.add("and " + (warnings.size() - MAX_WARNINGS) + " more warnings");
        return first;
    }

    private static void requireRows(RootFiles files, int expected, int found) {
        if (found != expected) {
            throw differs(files.paths().get(0), "has " + expected + " rows", found);
        }
    }

    private static BadInputException differs(String path, String expected, Object found) {
        return new BadInputException(path, expected + " on one node, and " + found + " on another");
    }

    private MatrixOperand open(RootFiles files, long idBytes) throws IOException {
        ReadOptions options = ReadChoices.in(new Arguments(files.reading())).withIdBytes(idBytes);
        return new FileOperands.Terms(options, files.square(), 0, threads, share -> {}).open(inputsOf(files));
    }

    private List<Input> inputsOf(RootFiles files) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (int k = 0; k < files.paths().size(); k++) {
            Input file = root().resolve(files.paths().get(k));
            if (Files.size(file.path()) != files.bytes().get(k)) {
                throw new BadInputException(
                        file.name(), "has changed since the job was accepted, or differs from node to node");
            }
            inputs.add(file);
        }
        return inputs;
    }

    private DataRoot root() {
        return requireNonNull(root, "this node has no data root");
    }
}
