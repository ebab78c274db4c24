package io.gridrcm.node.internal.worker;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.TooManyIdsException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.DataRoot;
import io.gridrcm.formats.internal.operand.FileList;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.operand.FileWeights;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.formats.internal.query.ReadChoices;
import io.gridrcm.formats.internal.read.MatrixFiles;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.protocol.internal.message.Errand;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import io.gridrcm.protocol.internal.message.RootList;
import io.gridrcm.sparse.internal.MatrixSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does a node's errands on the files under its data root. */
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

    Outcome.Reading run(Errand errand, Inlets cells) {
        try {
            return carryOut(errand, cells);
        } catch (BadInputException e) {
            return new Outcome.Refused(String.valueOf(e.getMessage()));
        } catch (TooManyIdsException e) {
            return new Outcome.TooManyIds();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Outcome.Reading carryOut(Errand errand, Inlets cells) throws IOException {
        if (errand instanceof Errand.FindStart find) {
            return new Outcome.Found(Starts.resolve("start", find.start(), find.base(), idsOf(find.files()))
                    .toString());
        } else if (errand instanceof Errand.FindVertex find) {
            return new Outcome.Found(
                    Integer.toString(VertexNames.of(idsOf(find.files()), 0).find(find.option(), find.id())));
        } else if (errand instanceof Errand.ListIds list) {
            return list(list);
        } else if (errand instanceof Errand.Survey survey) {
            return survey(survey);
        } else if (errand instanceof Errand.ReadValues share) {
            return readValues(share, cells);
        } else if (errand instanceof Errand.CheckValueCounts check) {
            return checkValueCounts(check);
        } else if (errand instanceof Errand.CheckList check) {
            return surveyed(openList(check.files(), check.list()));
        } else if (errand instanceof Errand.ReadList list) {
            return readList(list, cells);
        } else if (errand instanceof Errand.ReadWeights weights) {
            return readWeights(weights, cells);
        }
        return read(errand, cells);
    }

    private Outcome.Surveyed survey(Errand.Survey errand) throws IOException {
        try (MatrixFile file = openAnyShape(errand.files(), errand.idBytes())) {
            FileMatrix matrix = errand.withValues() ? FileMatrix.of(file, threads) : FileMatrix.patternOf(file);
            return new Outcome.Surveyed(
                    matrix.header(), matrix.findings(), file.ids().areOwn(), warningsOf(file, matrix));
        }
    }

    private Outcome.Read readValues(Errand.ReadValues errand, Inlets cells) throws IOException {
        try (MatrixFile file = openAnyShape(errand.files(), RESERVED)) {
            FileMatrix matrix = FileMatrix.asFound(file, errand.findings());
            if (!matrix.shape().equals(errand.shape())) {
                throw differs(errand.files().paths().get(0), "is " + errand.shape(), matrix.shape());
            }
            long[] counts = matrix.streamShare(
                    new Share(errand.share(), errand.shares()),
                    cells.matrix(errand.matrix(), errand.shape().field()),
                    threads);
            return answer(file, warningsOf(file, matrix), counts);
        }
    }

    private Outcome.Read checkValueCounts(Errand.CheckValueCounts errand) throws IOException {
        try (MatrixFile file = openAnyShape(errand.files(), RESERVED)) {
            FileMatrix.asFound(file, errand.findings()).checkCounts(unboxed(errand.counts()));
            return answer(file, List.of());
        }
    }

    private Outcome.Surveyed readList(Errand.ReadList errand, Inlets cells) throws IOException {
        FileList list = openList(errand.files(), errand.list());
        if (list.shape().rows() != errand.length()) {
            throw differs(
                    errand.list().path(),
                    "has " + errand.length() + " items",
                    list.shape().rows());
        }
        list.streamTo(cells.matrix(errand.matrix(), list.shape().field()), threads);
        return surveyed(list);
    }

    private Outcome.Read readWeights(Errand.ReadWeights errand, Inlets cells) throws IOException {
        try (MatrixFile file = open(errand.files(), RESERVED)) {
            requireRows(errand.files(), errand.vertices(), file.rows());
            MatrixSource weights = FileWeights.of(file, errand.what())
                    .orElseThrow(() -> differs(errand.files().paths().get(0), "has weights", "none"));
            weights.streamTo(cells.matrix(errand.matrix(), weights.shape().field()), threads);
            return answer(file, List.of());
        }
    }

    private FileList openList(RootFiles owner, RootList list) throws IOException {
        VertexIds vertices = owner.paths().isEmpty() ? VertexIds.numbered(list.rows()) : idsOf(owner);
        return new FileList(root().resolve(list.path()), list.type(), vertices, list.base());
    }

    private static Outcome.Surveyed surveyed(FileList list) {
        return new Outcome.Surveyed(list.header(), List.of(), false, List.of());
    }

    private static List<String> warningsOf(MatrixFile file, FileMatrix matrix) {
        return bounded(Stream.of(file.warnings(), matrix.warnings(), matrix.leftOut())
                .flatMap(List::stream)
                .distinct()
                .toList());
    }

    private static Outcome.Read answer(MatrixFile file, List<String> warnings, long... counts) {
        return new Outcome.Read(
                file.rows(),
                file.storedEntries(),
                file.format(),
                file.ids().areOwn(),
                warnings,
                LongStream.of(counts).boxed().toList());
    }

    private static long[] unboxed(List<Long> counts) {
        return counts.stream().mapToLong(Long::longValue).toArray();
    }

    private Outcome.Read read(Errand errand, Inlets cells) throws IOException {
        try (MatrixFile matrix =
                open(errand.files(), errand instanceof Errand.Inspect first ? first.idBytes() : RESERVED)) {
            long[] counts = {};
            if (errand instanceof Errand.ReadShare share) {
                requireRows(errand.files(), share.rows(), matrix.rows());
                counts = matrix.streamShare(share.share(), share.shares(), cells.graph(), threads);
            } else if (errand instanceof Errand.CheckCounts check) {
                matrix.checkCounts(unboxed(check.counts()));
            }
            return answer(matrix, bounded(matrix.warnings()), counts);
        }
    }

    private Outcome.Ids list(Errand.ListIds errand) throws IOException {
        VertexIds known = idsOf(errand.files());
        requireRows(errand.files(), errand.rows(), known.size());
        int[] vertices = errand.vertices().values();
        int limit = errand.skipped() + Outcome.Ids.MAX_CHARS;
        StringBuilder lines = new StringBuilder();
        for (int k = 0; k < vertices.length && lines.length() < limit; k++) {
            lines.append(known.idOf(vertices[k])).append('\n');
        }
        int end = Math.min(limit, lines.length());
        boolean halfACharacter = Character.isHighSurrogate(lines.charAt(end - 1));
        return new Outcome.Ids(lines.substring(errand.skipped(), halfACharacter ? end - 1 : end));
    }

    private VertexIds idsOf(RootFiles files) throws IOException {
        VertexIds known = ids;
        if (known == null) {
            try (MatrixFile matrix = openAnyShape(files, RESERVED)) {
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

    private MatrixFile open(RootFiles files, long idBytes) throws IOException {
        return MatrixFile.open(inputsOf(files), optionsOf(files, idBytes));
    }

    private MatrixFile openAnyShape(RootFiles files, long idBytes) throws IOException {
        return MatrixFiles.access().openAnyShape(inputsOf(files), optionsOf(files, idBytes));
    }

    private List<Input> inputsOf(RootFiles files) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String path : files.paths()) {
            inputs.addAll(root().resolveAll(path));
        }
        return inputs;
    }

    private static ReadOptions optionsOf(RootFiles files, long idBytes) {
        return ReadChoices.parse(files.reading()).toOptions().withIdBytes(idBytes);
    }

    private DataRoot root() {
        return requireNonNull(root, "this node has no data root");
    }
}
