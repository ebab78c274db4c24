package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;

/**
 * The lines that follow a text file's header.
 *
 * @param offset where in the content the first of them starts
 */
public record TextBody(Content content, long offset, long linesBefore, int blockBytes, int maxLineBytes) {
    /** Less work than this does not repay starting a thread. */
    private static final int BLOCKS_PER_THREAD = 8;

    /** About how much text a stored byte of a compressed file stands for. */
    private static final int USUAL_EXPANSION = 4;

    public TextBody(Content content, long offset, long linesBefore, int blockBytes) {
        this(content, offset, linesBefore, blockBytes, TextBlock.MAX_LINE_BYTES);
    }

    public long estimatedBytes() {
        return content.storedBytes() * (content.isPlain() ? 1 : USUAL_EXPANSION);
    }

    public int usefulThreads(FileShare share, int threads) {
        return (int) Math.max(1, Math.min(threads, estimatedBytes() / share.count() / blockBytes / BLOCKS_PER_THREAD));
    }

    /** The blocks of a share, which must be the whole unless the content is plain. */
    public Blocks blocksOf(FileShare share) throws IOException {
        if (!content.isPlain()) {
            return inOrder();
        }
        long length = Math.max(0, content.storedBytes() - offset);
        return new RangeBlocks(content, offset + share.start(length), offset + share.end(length), blockBytes);
    }

    /** All the blocks, cut at the same places each time. */
    public StreamBlocks inOrder() throws IOException {
        return new StreamBlocks(content, offset, blockBytes, maxLineBytes);
    }

    /**
     * Parses on the caller's thread, and returns the number of the last line.
     *
     * @throws BadInputException for the first fault, with its line
     */
    public long parseInOrder(BlockParser parser) throws IOException {
        TextBlock text = new TextBlock(linesBefore);
        try (Blocks blocks = inOrder()) {
            while (blocks.fill(text)) {
                parser.parse(text);
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
        return text.lineNumber();
    }

    /** The refusal of a file that two readings disagree on. */
    public BadInputException changed() {
        return new BadInputException(content.name(), "the file changed while it was being read");
    }
}
