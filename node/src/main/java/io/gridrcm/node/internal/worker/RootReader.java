package io.gridrcm.node.internal.worker;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.internal.io.DataRoot;
import io.gridrcm.graph.EntrySink;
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
    private final @Nullable DataRoot root;
    private final int threads;

    RootReader(@Nullable DataRoot root, int threads) {
        this.root = root;
        this.threads = threads;
    }

    Outcome.Reading run(Errand errand, EntrySink sink) {
        try (MatrixFile matrix = open(errand.files())) {
            long[] counts = {};
            if (errand instanceof Errand.ReadShare share) {
                if (matrix.rows() != share.rows()) {
                    throw new BadInputException(
                            share.files().paths().get(0),
                            "has " + share.rows() + " rows on one node, and " + matrix.rows() + " on another");
                }
                counts = matrix.streamShare(share.share(), share.shares(), sink, threads);
            } else if (errand instanceof Errand.CheckCounts check) {
                matrix.checkCounts(
                        check.counts().stream().mapToLong(Long::longValue).toArray());
            }
            return new Outcome.Read(
                    matrix.rows(),
                    matrix.storedEntries(),
                    matrix.format(),
                    matrix.warnings(),
                    LongStream.of(counts).boxed().toList());
        } catch (BadInputException e) {
            return new Outcome.Refused(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private MatrixFile open(RootFiles files) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String path : files.paths()) {
            inputs.add(requireNonNull(root, "this node has no data root").resolve(path));
        }
        ReadOptions options = ReadOptions.defaults().withDropZeros(files.dropZeros());
        return MatrixFile.open(inputs, files.format() == null ? options : options.withFormat(files.format()));
    }
}
