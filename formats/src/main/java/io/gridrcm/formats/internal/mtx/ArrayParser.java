package io.gridrcm.formats.internal.mtx;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.EntrySink;

/** Reads a dense file, column by column. A value's place follows from its count, so one parser must see every block. */
final class ArrayParser extends EntryParser {
    private int row;
    private int column;

    ArrayParser(Header header, EntrySink sink) {
        super(header, sink);
        row = header.banner().firstRow(0);
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        while (text.nextLine()) {
            while (text.nextWord()) {
                countEntry();
                if (readValue(text, true)) {
                    add(row, column);
                }
                if (++row == header.rows()) {
                    row = header.banner().firstRow(++column);
                }
            }
        }
        flush();
    }
}
