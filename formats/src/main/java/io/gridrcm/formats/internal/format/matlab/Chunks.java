package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.jhdf.Constants;
import io.jhdf.HdfFile;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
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
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** The chunks that were written of an HDF5 dataset, in the order of their places. One of one axis has width 1. */
final class Chunks {
    private static final int MAX_BYTES = 1 << 25;
    private static final int CHECKSUM_FILTER = 3;
    private static final int CHECKSUM_BYTES = 4;

    private final long base;
    private final int itemBytes;
    private final long height;
    private final long width;
    private final int chunkHeight;
    private final int chunkWidth;
    private final List<PipelineFilterWithData> filters;
    private final List<Chunk> written;

    /** The part of the dataset that a chunk covers. */
    record Tile(long top, long left, int height, int width) {}

    Chunks(HdfFile root, ChunkedDatasetBase dataset) throws BadContentException {
        long[] lengths = dataset.getDimensionsAsLong();
        int[] chunk = dataset.getChunkDimensions();
        base = root.getUserBlockSize();
        itemBytes = dataset.getDataType().getSize();
        height = lengths[0];
        width = lengths.length == 1 ? 1 : lengths[1];
        chunkHeight = chunk[0];
        chunkWidth = lengths.length == 1 ? 1 : chunk[1];
        if (Math.min(chunkHeight, chunkWidth) < 1 || (long) chunkHeight * chunkWidth > MAX_BYTES / itemBytes) {
            throw new BadContentException("a chunk of " + chunkHeight + " by " + chunkWidth
                    + " is empty or larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        filters = dataset.getFilters();
        written = indexOf(root, dataset).stream()
                .filter(stored -> stored.getAddress() != Constants.UNDEFINED_ADDRESS)
                .sorted(Comparator.comparing(Chunk::getChunkOffset, Arrays::compare))
                .toList();
    }

    /** jHDF shows its index only to a subclass. What it offers others stops at 2^31 items, and fails at a gap. */
    private static Collection<Chunk> indexOf(HdfFile root, ChunkedDatasetBase of) {
        if (of instanceof ChunkedDatasetV3) {
            return new ChunkedDatasetV3(
                    root.getHdfBackingStorage(), of.getAddress(), of.getName(), of.getParent(), of.getHeader()) {
                final Collection<Chunk> all = getChunkLookup().values();
            }.all;
        }
        return new ChunkedDatasetV4(
                root.getHdfBackingStorage(), of.getAddress(), of.getName(), of.getParent(), of.getHeader()) {
            final Collection<Chunk> all = getChunkLookup().values();
        }.all;
    }

    int count() {
        return written.size();
    }

    /** Whether they cover the dataset. */
    boolean areAll() {
        return count() == ((height - 1) / chunkHeight + 1) * ((width - 1) / chunkWidth + 1);
    }

    /** Whether the items of one chunk after another are in the dataset's order. */
    boolean areInOrder() {
        return chunkHeight == 1 || height == 1 || chunkWidth >= width;
    }

    Tile tile(int number) throws BadContentException {
        long[] offset = Arrays.copyOf(written.get(number).getChunkOffset(), 2);
        long top = offset[0];
        long left = offset[1];
        if (Math.min(top, left) < 0 || top >= height || left >= width || top % chunkHeight + left % chunkWidth != 0) {
            throw new BadContentException(
                    "the MATLAB 7.3 data is damaged (no chunk starts at " + top + ", " + left + ")");
        }
        return new Tile(top, left, (int) Math.min(chunkHeight, height - top), (int) Math.min(chunkWidth, width - left));
    }

    /** How many bytes of the dataset lie before that chunk's first, or before the end if there is no such chunk. */
    long bytesBefore(int number) throws BadContentException {
        long items = number == count()
                ? height * width
                : tile(number).top() * width + tile(number).left();
        return Math.multiplyExact(items, itemBytes);
    }

    /** The items of a chunk's tile. */
    ByteBuffer read(FileChannel file, int number) throws IOException {
        Tile tile = tile(number);
        byte[] bytes = decode(file, written.get(number));
        int run = tile.width() * itemBytes;
        if (bytes.length < chunkHeight * chunkWidth * itemBytes) {
            throw new BadContentException("the MATLAB 7.3 data is damaged (a chunk is too short)");
        }
        for (int row = 1; tile.width() < chunkWidth && row < tile.height(); row++) {
            System.arraycopy(bytes, row * chunkWidth * itemBytes, bytes, row * run, run);
        }
        return ByteBuffer.wrap(bytes, 0, tile.height() * run);
    }

    /** Undoes the filters here, because jHDF would inflate without a limit. */
    private byte[] decode(FileChannel file, Chunk chunk) throws IOException {
        byte[] bytes = Channels.newInputStream(file.position(base + chunk.getAddress()))
                .readNBytes(Math.min(chunk.getSize(), 2 * MAX_BYTES));
        for (int index = filters.size() - 1; index >= 0; index--) {
            if (!chunk.getFilterMask().get(index)) { // a writer may skip a filter that does not help
                bytes = undo(filters.get(index), bytes);
            }
        }
        return bytes;
    }

    private byte[] undo(PipelineFilterWithData filter, byte[] bytes) throws IOException {
        return switch (filter.getId()) {
            case DeflatePipelineFilter.ID -> inflate(bytes);
            case ByteShuffleFilter.ID -> new ByteShuffleFilter().decode(bytes, filter.getFilterData());
            case CHECKSUM_FILTER -> Arrays.copyOf(bytes, bytes.length - CHECKSUM_BYTES);
            default ->
                throw new BadContentException(
                        "HDF5's filter " + Printable.quote(filter.getName()) + " is not one of MATLAB's");
        };
    }

    private byte[] inflate(byte[] deflated) throws IOException {
        try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            return inflated.readNBytes(chunkHeight * chunkWidth * itemBytes + CHECKSUM_BYTES);
        }
    }
}
