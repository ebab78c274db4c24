package io.gridrcm.node.internal.worker;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.TooManyIdsException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.DataRoot;
import io.gridrcm.formats.internal.query.ReadChoices;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.protocol.internal.message.Errand;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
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
            if (errand instanceof Errand.FindStart find) {
                return new Outcome.Found(Starts.resolve("start", find.start(), find.base(), idsOf(find.files()))
                        .toString());
            }
            return errand instanceof Errand.ListIds list ? list(list) : read(errand, cells);
        } catch (BadInputException e) {
            return new Outcome.Refused(String.valueOf(e.getMessage()));
        } catch (TooManyIdsException e) {
            return new Outcome.TooManyIds();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Outcome.Read read(Errand errand, Inlets cells) throws IOException {
        try (MatrixFile matrix =
                open(errand.files(), errand instanceof Errand.Inspect first ? first.idBytes() : RESERVED)) {
            long[] counts = {};
            if (errand instanceof Errand.ReadShare share) {
                requireRows(errand.files(), share.rows(), matrix.rows());
                counts = matrix.streamShare(share.share(), share.shares(), cells.graph(), threads);
            } else if (errand instanceof Errand.CheckCounts check) {
                matrix.checkCounts(
                        check.counts().stream().mapToLong(Long::longValue).toArray());
            }
            return new Outcome.Read(
                    matrix.rows(),
                    matrix.storedEntries(),
                    matrix.format(),
                    matrix.ids().areOwn(),
                    bounded(matrix.warnings()),
                    LongStream.of(counts).boxed().toList());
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
            try (MatrixFile matrix = open(files, RESERVED)) {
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
            throw new BadInputException(
                    files.paths().get(0), "has " + expected + " rows on one node, and " + found + " on another");
        }
    }

    private MatrixFile open(RootFiles files, long idBytes) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String path : files.paths()) {
            inputs.add(requireNonNull(root, "this node has no data root").resolve(path));
        }
        return MatrixFile.open(
                inputs, ReadChoices.parse(files.reading()).toOptions().withIdBytes(idBytes));
    }
}
