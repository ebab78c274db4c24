package io.gridrcm.formats;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Content;
import io.gridrcm.formats.internal.io.NumberLine;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;

/**
 * A permutation as text, one number a line. The list is {@code oldOfNew}, or {@code newOfOld} when {@code inverse}, and
 * its numbers start at {@code base}, which is 0 or 1.
 */
public final class PermutationFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private PermutationFile() {}

    /** Writes and flushes, and leaves the stream open. */
    public static void write(Permutation permutation, OutputStream out, boolean inverse, int base) throws IOException {
        checkBase(base);
        byte[] buffer = new byte[BUFFER_BYTES];
        int length = 0;
        for (int k = 0; k < permutation.size(); k++) {
            if (length > BUFFER_BYTES - NumberLine.MAX_BYTES) {
                out.write(buffer, 0, length);
                length = 0;
            }
            length = NumberLine.put(buffer, length, base + (inverse ? permutation.newOf(k) : permutation.oldOf(k)));
        }
        out.write(buffer, 0, length);
        out.flush();
    }

    /**
     * Reads a permutation of that many rows. Any blanks may separate its numbers.
     *
     * @throws BadInputException if the list is no such permutation
     */
    public static Permutation read(Path path, int rows, boolean inverse, int base) throws IOException {
        checkBase(base);
        Input input = Input.of(path).rereadable();
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(new Content(input.path(), input.name()), 0, Blocks.DEFAULT_BYTES)) {
            int[] list = readList(blocks, text, rows, base);
            return inverse ? Permutation.wrapNewOfOld(list) : Permutation.wrapOldOfNew(list);
        } catch (BadContentException e) {
            throw e.at(input.name(), text.lineNumber());
        } finally {
            input.release();
        }
    }

    private static int[] readList(StreamBlocks blocks, TextBlock text, int rows, int base) throws IOException {
        int[] list = new int[rows];
        BitSet listed = new BitSet(rows);
        int count = 0;
        while (blocks.nextLine(text)) {
            while (text.nextWord()) {
                if (count == rows) {
                    throw new BadContentException("more numbers than the matrix's " + rows + " rows");
                }
                if (text.integer("index") == (base == 0 ? rows : 0)) {
                    throw new BadContentException("index " + text.word() + " is outside " + base + ".."
                            + (rows - 1 + base) + "; does the list count from " + (1 - base) + "?");
                }
                int index = text.index("index", base, rows);
                if (listed.get(index)) {
                    throw new BadContentException("index " + (index + base) + " is listed twice");
                }
                listed.set(index);
                list[count++] = index;
            }
        }
        if (count < rows) {
            throw new BadContentException(
                    "the list ends after " + count + " numbers, but the matrix has " + rows + " rows");
        }
        return list;
    }

    private static void checkBase(int base) {
        if (base != 0 && base != 1) {
            throw new IllegalArgumentException("base " + base + " is neither 0 nor 1");
        }
    }
}
