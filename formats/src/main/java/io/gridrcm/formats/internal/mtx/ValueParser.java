package io.gridrcm.formats.internal.mtx;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.values.NumberWords;
import io.gridrcm.formats.internal.values.Storage.Field;
import io.gridrcm.formats.internal.values.ValueSink;

/** Reads the entries of either layout with their values. It must see every block, in order. */
final class ValueParser extends EntryParser {
    private final ValueSink sink;
    private final Banner banner;
    private int row;
    private int column;

    ValueParser(Header header, ValueSink sink) {
        super(header);
        this.sink = sink;
        this.banner = header.banner();
        this.row = banner.firstRow(0);
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        while (text.nextLine()) {
            if (banner.dense()) {
                readArrayLine(text);
            } else if (text.nextWord()) {
                readCoordinateLine(text);
            }
        }
    }

    /** The line's own words decide the field, so that a banner that declares too little loses nothing. */
    private void readCoordinateLine(TextBlock text) throws BadContentException {
        countEntry();
        row = text.index("row", 1, header.rows());
        requireWord(text, "column");
        column = text.index("column", 1, header.rows());
        if (banner.field() != Field.PATTERN) {
            requireWord(text, "value");
        } else if (!nextIsNumber(text)) {
            sink.pattern(row, column);
            return;
        }
        String first = text.word();
        if (banner.field() == Field.COMPLEX) {
            requireWord(text, "imaginary part");
        } else if (!nextIsNumber(text)) {
            put(first);
            return;
        }
        put(first, text.word());
    }

    /** Other words after an entry are remarks. */
    private static boolean nextIsNumber(TextBlock text) {
        return text.nextWord() && NumberWords.isNumber(text.word());
    }

    private void readArrayLine(TextBlock text) throws BadContentException {
        while (text.nextWord()) {
            countEntry();
            String first = text.word();
            boolean zero = text.isZero();
            if (banner.field() == Field.COMPLEX) {
                requireWord(text, "imaginary part");
                if (!zero || !text.isZero()) {
                    put(first, text.word());
                }
            } else if (!zero) {
                put(first);
            }
            if (++row == header.rows()) {
                row = banner.firstRow(++column);
            }
        }
    }

    private void put(String word) throws BadContentException {
        if (banner.field() == Field.REAL) {
            sink.real(row, column, NumberWords.real(word));
        } else {
            NumberWords.putIntegerOrReal(sink, row, column, word);
        }
    }

    private void put(String real, String imaginary) throws BadContentException {
        sink.complex(row, column, NumberWords.real(real), NumberWords.real(imaginary));
    }
}
