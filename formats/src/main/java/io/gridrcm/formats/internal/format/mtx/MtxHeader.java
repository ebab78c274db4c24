package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What a Matrix Market file says before its entries.
 *
 * @param count how many entries the file stores
 * @param bytes the header's length, which is the offset of the line after the size line
 */
record MtxHeader(Banner banner, int rows, int columns, long count, long bytes, long lines) {
    private static final int BLOCK_BYTES = 1 << 12;

    static MtxHeader read(Content content, boolean anyShape) throws IOException {
        MtxHeader bannered = ifBannered(content, anyShape);
        if (bannered != null) {
            return bannered;
        }
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, BLOCK_BYTES)) {
            moveToSizeLine(blocks, text);
            return withoutBanner(blocks, text, anyShape);
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
    }

    /** Null if there is no banner among the comments that the file starts with. */
    static @Nullable MtxHeader ifBannered(Content content, boolean anyShape) throws IOException {
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, BLOCK_BYTES)) {
            while (nextOpeningComment(blocks, text)) {
                Banner banner = Banner.parse(text);
                if (banner != null) {
                    moveToSizeLine(blocks, text);
                    return fromSizeLine(banner, blocks, text, anyShape);
                }
            }
            return null;
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
    }

    /** That of an array which stores its diagonal, whatever its symmetry. */
    MtxHeader withDiagonal() {
        Banner wider = banner.withDiagonal();
        return new MtxHeader(wider, rows, columns, wider.denseCount(rows, columns), bytes, lines);
    }

    private static boolean nextOpeningComment(StreamBlocks blocks, TextBlock text) throws IOException {
        try {
            while (blocks.nextLine(text)) {
                if (text.nextWordOrComment()) {
                    return text.isComment();
                }
            }
            return false;
        } catch (BadContentException noText) {
            // A binary format need not have lines, and whichever reader comes next meets any damage again.
            return false;
        }
    }

    private static void moveToSizeLine(StreamBlocks blocks, TextBlock text) throws IOException {
        if (!blocks.nextDataLine(text)) {
            throw new BadContentException(
                    text.lineNumber() == 0 ? "the file is empty" : "the file ends before its size line");
        }
    }

    private static MtxHeader fromSizeLine(Banner banner, StreamBlocks blocks, TextBlock text, boolean anyShape)
            throws BadContentException {
        String form = banner.dense()
                ? "the size line must be 'rows columns'"
                : "the size line must be 'rows columns entries'";
        long rows = size(text, "row count");
        require(text.nextWord(), form);
        long columns = size(text, "column count");
        require(banner.dense() || text.nextWord(), form);
        long count = banner.dense() ? banner.denseCount(rows, columns) : size(text, "entry count");
        require(!text.nextWord(), form);
        Size size = Size.of(rows, columns, anyShape && !banner.mirrored());
        return new MtxHeader(banner, size.rows(), size.columns(), count, blocks.bytesPassed(text), text.lineNumber());
    }

    /** Takes the file for a general coordinate matrix, whose first entry shows whether it has values. */
    private static MtxHeader withoutBanner(StreamBlocks blocks, TextBlock text, boolean anyShape) throws IOException {
        MtxHeader size;
        try {
            size = fromSizeLine(Banner.assumed(Field.PATTERN), blocks, text, anyShape);
        } catch (BadContentException e) {
            throw new BadContentException("no %%MatrixMarket banner, and " + e.getMessage());
        }
        while (blocks.nextLine(text)) {
            if (text.nextWord()) {
                return new MtxHeader(
                        Banner.assumed(fieldOfEntry(text)),
                        size.rows,
                        size.columns,
                        size.count,
                        size.bytes,
                        size.lines);
            }
        }
        return size;
    }

    /** Whole numbers are not taken for reals, which would round the large ones. */
    private static Field fieldOfEntry(TextBlock text) {
        boolean hasColumn = text.nextWord();
        if (!hasColumn || !text.nextWord()) {
            return Field.PATTERN;
        }
        return text.word().matches("[+-]?\\d+") ? Field.INTEGER : Field.REAL;
    }

    private static long size(TextBlock text, String what) throws BadContentException {
        long size = WholeNumbers.read(text, what);
        if (size < 0) {
            throw new BadContentException(what + " " + size + " is negative");
        }
        return size;
    }

    private static void require(boolean condition, String otherwise) throws BadContentException {
        if (!condition) {
            throw new BadContentException(otherwise);
        }
    }
}
