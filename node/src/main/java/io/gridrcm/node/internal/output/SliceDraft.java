package io.gridrcm.node.internal.output;

import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.StoredMatrix;
import io.gridrcm.formats.internal.write.matrix.StoredMatrixWriter;
import io.gridrcm.formats.internal.write.publish.Staging;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.List;

/**
 * One file that a cell writes. Its rows cross the network once, into a scratch file, which the format's writer then
 * scans as often as it needs.
 */
final class SliceDraft implements MatrixSink, Closeable {
    private final Staging staging;
    private final int file;
    private final OutputStream scratch;
    private final StoredMatrixWriter gathered;

    SliceDraft(Staging staging, int file, Shape shape) throws IOException {
        this.staging = staging;
        this.file = file;
        scratch = new BufferedOutputStream(Channels.newOutputStream(staging.createScratch(file)));
        gathered = new StoredMatrixWriter(shape, scratch);
    }

    @Override
    public void accept(int[] rows, int[] columns, long[] words, int count) throws IOException {
        gathered.accept(rows, columns, words, count);
    }

    /** Writes the draft through to the disk, and returns the warnings. The checkpoint may throw, to end it early. */
    List<String> finish(MatrixOutput output, int fromRow, int toRow, Symmetry symmetry, Runnable checkpoint)
            throws IOException {
        gathered.finish(symmetry);
        scratch.close();
        List<String> warnings;
        try (StoredMatrix rows = StoredMatrix.open(staging.scratch(file));
                FileChannel draft = staging.createDraft(file)) {
            SortedEntries watched = rows.watchedBy(share -> checkpoint.run());
            warnings = output.writeRows(file, fromRow, toRow, watched, symmetry, Channels.newOutputStream(draft));
            draft.force(true);
        }
        Files.delete(staging.scratch(file));
        return warnings;
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
