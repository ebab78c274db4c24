package io.gridrcm.formats;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.npy.NpyHeader;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.StringTokenizer;

/** Reads one list, and holds it to naming each vertex or position once. */
final class PermutationReader {
    private final VertexIds ids;
    private final boolean listsIds;
    private final int base;
    private final int rows;
    private final int[] list;
    private final BitSet listed;
    private int count;

    PermutationReader(VertexIds ids, boolean listsIds, int base) {
        this.ids = ids;
        this.listsIds = listsIds;
        this.base = base;
        this.rows = ids.size();
        this.list = new int[rows];
        this.listed = new BitSet(rows);
    }

    /** The list, in numbers from 0. */
    int[] read(Content content) throws IOException {
        TextBlock text = new TextBlock(0);
        try {
            if (NpyHeader.recognises(content.head())) {
                readNpy(content);
            } else {
                readText(content, text);
            }
            if (count < rows) {
                throw new BadContentException(
                        "the list ends after " + count + " " + items() + ", but the matrix has " + rows + " rows");
            }
            return list;
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
    }

    private void readNpy(Content content) throws IOException {
        try (InputStream file = content.open()) {
            NpyHeader header = NpyHeader.read(file);
            if (!header.numberType().isInteger()) {
                throw new BadContentException("the array holds " + Printable.quote(header.dtype()) + ", not integers");
            }
            if (header.shape().stream().filter(length -> length != 1).count() > 1) {
                throw new BadContentException("the array has the shape " + header.shape() + ", which is no list");
            }
            NumberStream numbers = new NumberStream(file, header.numberType(), "array's numbers");
            for (long left = header.count(); left > 0; left--) {
                if (listsIds) {
                    addId(Long.toString(numbers.nextInteger()));
                } else {
                    addIndex(numbers.nextInteger());
                }
            }
        }
    }

    private void readText(Content content, TextBlock text) throws IOException {
        try (StreamBlocks blocks = new StreamBlocks(content, 0, Blocks.DEFAULT_BYTES)) {
            while (blocks.fill(text)) {
                for (int lineStart = text.position(); text.nextLine(); lineStart = text.position()) {
                    if (!listsIds || !addLineIfId(text, lineStart)) {
                        addWords(text);
                    }
                }
            }
        }
    }

    /** A label may hold spaces, and may look like a comment. */
    private boolean addLineIfId(TextBlock text, int lineStart) throws BadContentException {
        String line = new String(text.bytes(), lineStart, text.position() - lineStart, StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "")
                .trim();
        int vertex = ids.vertexOf(line);
        if (vertex >= 0) {
            add(vertex);
        }
        return vertex >= 0;
    }

    private void addWords(TextBlock text) throws BadContentException {
        while (text.nextWord()) {
            long plain = listsIds ? -1 : text.natural();
            if (plain >= 0) {
                addIndex(plain);
            } else if (listsIds && ids.vertexOf(text.word()) >= 0) {
                addId(text.word());
            } else {
                addItems(text.word());
            }
        }
    }

    /** As a spreadsheet, {@code numpy.savetxt} or a printed list has them. */
    private void addItems(String word) throws BadContentException {
        for (StringTokenizer items = new StringTokenizer(word, ",;\"[]"); items.hasMoreTokens(); ) {
            String item = items.nextToken();
            if (listsIds) {
                addId(item);
            } else {
                addIndex(NumberIds.parse(item.replaceFirst("^(\\d+)([eE])", "$1.$2"))
                        .orElseThrow(() ->
                                new BadContentException("index " + Printable.quote(item) + " is not a whole number")));
            }
        }
    }

    private void addId(String id) throws BadContentException {
        int vertex = ids.vertexOf(id);
        if (vertex < 0) {
            throw new BadContentException("the graph has no vertex with the id " + Printable.quote(id));
        }
        add(vertex);
    }

    private void addIndex(long index) throws BadContentException {
        requireRoom();
        if (index < base || index - base >= rows) {
            String hint = index == (base == 0 ? rows : 0) ? "; does the list count from " + (1 - base) + "?" : "";
            throw new BadContentException("index " + index + " is outside " + base + ".." + (rows - 1 + base) + hint);
        }
        add((int) index - base);
    }

    private void add(int index) throws BadContentException {
        if (listed.get(index)) {
            String item = listsIds ? "id " + Printable.quote(ids.idOf(index)) : "index " + (index + base);
            throw new BadContentException(item + " is listed twice");
        }
        listed.set(index);
        list[count++] = index;
    }

    private void requireRoom() throws BadContentException {
        if (count == rows) {
            throw new BadContentException("more numbers than the matrix's " + rows + " rows");
        }
    }

    private String items() {
        return listsIds ? "ids" : "numbers";
    }
}
