package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of any content, in order. One thread at a time reads, and inflates, while the others parse. */
public final class StreamBlocks implements Blocks {
    private final FileChannel stored;
    private final InputStream text;
    private final long storedBytes;
    private final int blockBytes;
    private final int maxLineBytes;

    private byte[] unfinishedLine = new byte[0];
    private long unskipped;
    private long blocksDealt;
    private long bytesDealt;
    private boolean ended;
    private @Nullable BadContentException damage;
    private volatile double shareRead;

    /** Starts at that offset of the content, where a line must start. */
    public StreamBlocks(Content content, long offset, int blockBytes) throws IOException {
        this(content, offset, blockBytes, TextBlock.MAX_LINE_BYTES);
    }

    StreamBlocks(Content content, long offset, int blockBytes, int maxLineBytes) throws IOException {
        this.maxLineBytes = maxLineBytes;
        this.stored = content.openStored();
        this.storedBytes = Math.max(1, content.storedBytes());
        this.blockBytes = (int) Math.min(blockBytes, content.maxBytes() + 1);
        this.unskipped = offset;
        try {
            this.text = content.openText(stored);
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    @Override
    public synchronized boolean fill(TextBlock block) throws IOException {
        if (damage != null) {
            throw damage;
        }
        if (ended) {
            return false;
        }
        text.skipNBytes(unskipped);
        unskipped = 0;
        int length = unfinishedLine.length;
        System.arraycopy(unfinishedLine, 0, block.reserve(length), 0, length);
        int end;
        do {
            int wanted = length + Math.max(blockBytes, Math.min(length, TextBlock.MAX_LINE_BYTES));
            length = read(block.reserve(wanted), length, wanted);
            end = ended && damage == null ? length : lastLineStart(block.bytes(), length);
        } while (end == 0 && !ended && length <= maxLineBytes + 2);
        if (end == 0 && !ended) {
            end = length;
        }
        unfinishedLine = Arrays.copyOfRange(block.bytes(), end, length);
        block.seal(blocksDealt++, 0, end, maxLineBytes);
        bytesDealt += end;
        shareRead = Math.min(1, (double) stored.position() / storedBytes);
        return true;
    }

    /** Moves the cursor to the next line, in this block or a later one. */
    public boolean nextLine(TextBlock block) throws IOException {
        while (!block.nextLine()) {
            if (!fill(block)) {
                return false;
            }
        }
        return true;
    }

    /** Moves the cursor to the first word of the next line that is neither blank nor a comment. */
    public boolean nextDataLine(TextBlock block) throws IOException {
        while (nextLine(block)) {
            if (block.nextWord()) {
                return true;
            }
        }
        return false;
    }

    /** How many bytes the only cursor on these blocks has passed. */
    public synchronized long bytesPassed(TextBlock block) {
        return bytesDealt - (block.end() - block.position());
    }

    @Override
    public double shareRead() {
        return shareRead;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Reads up to index {@code to}. Damage is kept for the next call, since the lines before it come first. */
    private int read(byte[] bytes, int from, int to) throws IOException {
        int length = from;
        try {
            while (length < to && !ended) {
                int count = text.read(bytes, length, to - length);
                ended = count < 0;
                length += Math.max(count, 0);
            }
        } catch (BadContentException e) {
            damage = e;
            ended = true;
        }
        return length;
    }

    private static int lastLineStart(byte[] bytes, int length) {
        int at = Math.max(0, length - 1);
        while (at > 0 && !TextBlock.startsLine(bytes, at)) {
            at--;
        }
        return at;
    }
}
