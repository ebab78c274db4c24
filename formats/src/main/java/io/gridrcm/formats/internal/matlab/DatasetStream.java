package io.gridrcm.formats.internal.matlab;

import io.gridrcm.formats.internal.archive.BulkInputStream;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.PipelineFilterWithData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** The bytes of a chunked HDF5 dataset of one or two axes, in order. It holds one band of chunks at a time. */
final class DatasetStream extends BulkInputStream {
    private static final int MAX_BAND_BYTES = 1 << 25;
    private static final int CHECKSUM_FILTER = 3;
    private static final int CHECKSUM_BYTES = 4;

    private final ChunkedDataset dataset;
    private final int itemBytes;
    private final int height;
    private final int width;
    private final int chunkHeight;
    private final int chunkWidth;
    private int nextRow;
    private ByteBuffer band = ByteBuffer.allocate(0);

    private DatasetStream(FileChannel file, ChunkedDataset dataset) throws BadContentException {
        super(Channels.newInputStream(file));
        this.dataset = dataset;
        int[] lengths = dataset.getDimensions();
        int[] chunk = dataset.getChunkDimensions();
        itemBytes = dataset.getDataType().getSize();
        height = lengths[0];
        width = lengths.length == 1 ? 1 : lengths[1];
        chunkHeight = chunk[0];
        chunkWidth = lengths.length == 1 ? 1 : chunk[1];
        if (Math.min(chunkHeight, chunkWidth) < 1
                || width < 1
                || (long) chunkHeight * Math.max(width, chunkWidth) > MAX_BAND_BYTES / itemBytes) {
            throw new BadContentException(
                    "a row of chunks of " + chunkHeight + " by " + chunkWidth + " is empty or larger than the limit of "
                            + (MAX_BAND_BYTES >> 20) + " MiB; save the matrix with -v7");
        }
    }

    /** The bytes of a dataset of any layout. */
    static InputStream open(Content content, String path) throws IOException {
        FileChannel file = content.openSeekable();
        try {
            return Hdf5File.guarded(() -> open(file, path));
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private static InputStream open(FileChannel file, String path) throws IOException {
        HdfFile root = Hdf5File.rootOf(file);
        Dataset dataset = root.getDatasetByPath(path);
        if (dataset instanceof ChunkedDataset chunked) {
            return new DatasetStream(file, chunked);
        }
        if (dataset instanceof ContiguousDataset contiguous) {
            long start = contiguous.isEmpty() ? file.size() : root.getUserBlockSize() + contiguous.getDataAddress();
            return Channels.newInputStream(file.position(Math.min(start, file.size())));
        }
        try (file) {
            return new ByteArrayInputStream(bytesOf(((DatasetBase) dataset).getDataBuffer()));
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!band.hasRemaining()) {
            if (nextRow >= height) {
                return -1;
            }
            band = Hdf5File.guarded(this::nextBand);
        }
        int count = Math.min(length, band.remaining());
        band.get(bytes, offset, count);
        return count;
    }

    private ByteBuffer nextBand() throws IOException {
        int rows = Math.min(chunkHeight, height - nextRow);
        byte[] bytes = new byte[rows * width * itemBytes];
        for (int column = 0; column < width; column += chunkWidth) {
            byte[] chunk = chunkAt(Arrays.copyOf(new int[] {nextRow, column}, dataset.getDimensions().length));
            int run = Math.min(chunkWidth, width - column) * itemBytes;
            int runs = chunkWidth == width ? 1 : rows;
            for (int row = 0; row < runs; row++) {
                System.arraycopy(
                        chunk,
                        row * chunkWidth * itemBytes,
                        bytes,
                        (row * width + column) * itemBytes,
                        rows / runs * run);
            }
        }
        nextRow += rows;
        return ByteBuffer.wrap(bytes);
    }

    /** Undoes the filters here, because jHDF would inflate without a limit. */
    private byte[] chunkAt(int[] offset) throws IOException {
        byte[] bytes = bytesOf(dataset.getRawChunkBuffer(offset));
        List<PipelineFilterWithData> filters = dataset.getFilters();
        for (int index = filters.size() - 1; index >= 0; index--) {
            PipelineFilterWithData filter = filters.get(index);
            bytes = switch (filter.getId()) {
                case DeflatePipelineFilter.ID -> inflate(bytes);
                case ByteShuffleFilter.ID -> new ByteShuffleFilter().decode(bytes, filter.getFilterData());
                case CHECKSUM_FILTER -> Arrays.copyOf(bytes, bytes.length - CHECKSUM_BYTES);
                default ->
                    throw new BadContentException(
                            "HDF5's filter " + Printable.quote(filter.getName()) + " is not one of MATLAB's");
            };
        }
        return bytes;
    }

    private byte[] inflate(byte[] deflated) throws IOException {
        try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            return inflated.readNBytes(chunkHeight * chunkWidth * itemBytes + CHECKSUM_BYTES);
        }
    }

    private static byte[] bytesOf(ByteBuffer stored) {
        byte[] bytes = new byte[Math.min(stored.remaining(), 2 * MAX_BAND_BYTES)];
        stored.get(bytes);
        return bytes;
    }
}
