package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicLong;

/** The lines that start within a byte range of a plain file. Each thread reads its own block, with no lock. */
public final class RangeBlocks implements Blocks {
    private static final int FIRST_OVERHANG_BYTES = 256;

    private final FileChannel file;
    private final long from;
    private final long to;
    private final int blockBytes;
    private final AtomicLong next;

    public RangeBlocks(Content content, long from, long to, int blockBytes) throws IOException {
        this.file = content.openStored();
        this.from = from;
        this.to = to;
        this.blockBytes = blockBytes;
        this.next = new AtomicLong(from);
    }

    @Override
    public boolean fill(TextBlock block) throws IOException {
        long start = next.getAndAdd(blockBytes);
        if (start >= to) {
            return false;
        }
        // The buffer holds the byte before the block, the block, and the overhang of its last line.
        int blockEnd = 1 + (int) Math.min(blockBytes, to - start);
        int length = 0;
        if (start == 0) {
            block.reserve(1)[length++] = '\n';
        }
        for (int overhang = FIRST_OVERHANG_BYTES; ; overhang *= 4) {
            int wanted = blockEnd + overhang + 2;
            byte[] bytes = block.reserve(wanted);
            length = read(ByteBuffer.wrap(bytes, length, wanted - length), start - 1);
            int end = nextLineStart(bytes, blockEnd, length);
            if (end < length || length < wanted || overhang >= TextBlock.MAX_LINE_BYTES) {
                block.seal((start - from) / blockBytes, nextLineStart(bytes, 1, end), end, TextBlock.MAX_LINE_BYTES);
                return true;
            }
        }
    }

    @Override
    public double shareRead() {
        long position = next.get();
        return position >= to ? 1 : (double) (position - from) / (to - from);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Fills a buffer whose first byte stands for that offset, or stops at the file's end. Returns its length. */
    private int read(ByteBuffer buffer, long offset) throws IOException {
        int count = 0;
        while (count >= 0 && buffer.hasRemaining()) {
            count = file.read(buffer, offset + buffer.position());
        }
        return buffer.position();
    }

    private static int nextLineStart(byte[] bytes, int from, int length) {
        int at = Math.min(from, length);
        while (at < length && !TextBlock.startsLine(bytes, at)) {
            at++;
        }
        return at;
    }
}
