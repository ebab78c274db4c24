package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.BulkInputStream;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** The bytes of an HDF5 dataset, of which it holds one chunk at a time. What was never written is zeros. */
final class DatasetStream extends BulkInputStream {
    private static final int ZEROS_AT_A_TIME = 1 << 16;

    /** A header alone must not cost hours. */
    private static final long MAX_ZEROS = 1 << 28;

    private final FileChannel file;
    private final Chunks chunks;
    private final boolean fillsGaps;
    private int next;
    private long given;
    private long zeros;
    private ByteBuffer held = ByteBuffer.allocate(0);

    private DatasetStream(FileChannel file, Chunks chunks, boolean fillsGaps) {
        super(Channels.newInputStream(file));
        this.file = file;
        this.chunks = chunks;
        this.fillsGaps = fillsGaps;
    }

    /** The items of a vector, in order. Of a matrix, those of its {@link #tiles}, each in order. */
    static InputStream open(Content content, String path, boolean isVector) throws IOException {
        FileChannel file = content.openSeekable();
        try {
            return Hdf5File.guarded(() -> open(file, path, isVector));
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** The parts of a matrix that were written. MATLAB's chunks cross every column, so they are not put in order. */
    static List<Chunks.Tile> tiles(Content content, String path) throws IOException {
        try (FileChannel file = content.openSeekable()) {
            return Hdf5File.guarded(() -> {
                HdfFile root = Hdf5File.rootOf(file);
                Dataset dataset = root.getDatasetByPath(path);
                List<Chunks.Tile> tiles = new ArrayList<>();
                if (dataset instanceof ChunkedDatasetBase chunked) {
                    Chunks chunks = chunksOf(root, chunked);
                    for (int number = 0; number < chunks.count(); number++) {
                        tiles.add(chunks.tile(number));
                    }
                } else if (dataset.isEmpty()) {
                    requireZeroFill(dataset);
                } else {
                    tiles.add(new Chunks.Tile(0, 0, dataset.getDimensions()[0], dataset.getDimensions()[1]));
                }
                return tiles;
            });
        }
    }

    private static InputStream open(FileChannel file, String path, boolean isVector) throws IOException {
        HdfFile root = Hdf5File.rootOf(file);
        Dataset dataset = root.getDatasetByPath(path);
        if (dataset instanceof ChunkedDatasetBase chunked) {
            Chunks chunks = chunksOf(root, chunked);
            if (isVector && !chunks.areInOrder()) {
                throw new BadContentException(Printable.quote(path) + " is no vector");
            }
            return new DatasetStream(file, chunks, isVector);
        }
        if (dataset instanceof ContiguousDataset contiguous) {
            long start = contiguous.isEmpty() ? file.size() : root.getUserBlockSize() + contiguous.getDataAddress();
            return Channels.newInputStream(file.position(Math.min(start, file.size())));
        }
        try (file) {
            ByteBuffer compact = ((DatasetBase) dataset).getDataBuffer();
            byte[] bytes = new byte[compact.remaining()];
            compact.get(bytes);
            return new ByteArrayInputStream(bytes);
        }
    }

    private static Chunks chunksOf(HdfFile root, ChunkedDatasetBase dataset) throws BadContentException {
        Chunks chunks = new Chunks(root, dataset);
        if (!chunks.areAll()) {
            requireZeroFill(dataset);
        }
        return chunks;
    }

    private static void requireZeroFill(Dataset dataset) throws BadContentException {
        if (dataset.getFillValue() instanceof Number fill && fill.doubleValue() != 0) {
            throw new BadContentException(Printable.quote(dataset.getPath())
                    + " has parts that were never written, and stand for " + fill + "; MATLAB's stand for 0");
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!held.hasRemaining()) {
            held = Hdf5File.guarded(this::more);
            given += held.remaining();
            if (!held.hasRemaining()) {
                return -1;
            }
        }
        int count = Math.min(length, held.remaining());
        held.get(bytes, offset, count);
        return count;
    }

    private ByteBuffer more() throws IOException {
        int gap = fillsGaps ? (int) Math.min(ZEROS_AT_A_TIME, chunks.bytesBefore(next) - given) : 0;
        zeros += gap;
        if (zeros > MAX_ZEROS) {
            throw new BadContentException("over " + (MAX_ZEROS >> 20) + " MiB of the sparse matrix were never written");
        }
        return gap > 0 || next == chunks.count() ? ByteBuffer.allocate(gap) : chunks.read(file, next++);
    }
}
