package io.gridrcm.formats.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one record after another, by RFC 4180 and FastCSV. The library gets one line at a time, and asks for
 * another only inside a quoted field, so the caller keeps the cursor and may read other lines by itself.
 */
final class CsvFields extends AbstractBaseCsvCallbackHandler<CsvFields> {
    final List<String> texts = new ArrayList<>();
    final BitSet quoted = new BitSet();

    private final char separator;
    private final RecordText feed = new RecordText();
    private Iterator<CsvFields> records;

    /** Gives the next line, or null if there is none. */
    interface FurtherLines {
        FurtherLines NONE = () -> null;

        @Nullable
        Line next() throws IOException;
    }

    CsvFields(char separator) {
        this.separator = separator;
        records = open();
    }

    /** Takes the record that starts with that text, or else returns its fault. */
    @Nullable
    String parse(String text, FurtherLines rest) throws IOException {
        feed.start(text, rest);
        try {
            records.next();
            return null;
        } catch (CsvParseException e) {
            records = open();
            return "text follows a closing quote; quote the whole field, and double each quote inside it";
        } catch (UncheckedIOException e) {
            records = open();
            if (e.getCause() instanceof EOFException) {
                return "a quote is not closed";
            }
            throw e.getCause();
        }
    }

    /** The last line that the record took beyond its first, or null. */
    @Nullable
    Line lastLine() {
        return feed.last;
    }

    @Override
    protected void handleBegin(long lineNumber) {
        texts.clear();
        quoted.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean isQuoted) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        texts.add(new String(buffer, from, to - from));
        if (isQuoted) {
            quoted.set(index);
        }
    }

    @Override
    protected CsvFields buildRecord() {
        return this;
    }

    /** Also the no-break space of pasted text, and the mark that ends a DOS file. */
    private static boolean isPadding(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0' || c == '\u001a';
    }

    private Iterator<CsvFields> open() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(this, feed)
                .iterator();
    }

    private static final class RecordText extends Reader {
        private @Nullable Line last;
        private FurtherLines rest = FurtherLines.NONE;
        private String text = "";
        private int given;
        private int recordLength;

        void start(String text, FurtherLines rest) {
            this.text = text;
            this.rest = rest;
            last = null;
            given = 0;
            recordLength = text.length();
        }

        /** Gives the text and then a line end. */
        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (given > text.length()) {
                Line next = recordLength > TextBlock.MAX_LINE_BYTES ? null : rest.next();
                if (next == null) {
                    throw new EOFException();
                }
                last = next;
                text = next.text();
                given = 0;
                recordLength += text.length() + 1;
            }
            int count = Math.min(length, text.length() - given);
            text.getChars(given, given + count, buffer, offset);
            if (count < length) {
                buffer[offset + count++] = '\n';
            }
            given += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
