package io.gridrcm.formats.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into rows, by RFC 4180 and FastCSV. The library gets one line at a time, and asks for another only
 * inside a quoted field, so the caller keeps the cursor and may read other lines by itself. It serves one thread.
 */
final class RowSplitter {
    private static final Pattern NUMBER_AND_COMMENT = Pattern.compile("([-+\\d.,eE]++)\\s++[#%]\\s.*+");
    /** A line that was typed into a list of numbers may have spaces where the others have tabs. */
    private static final Pattern SPACED_NUMBERS = Pattern.compile(" *+\\d++ ++\\d[-+.\\deE ]*+");

    private final char separator;
    private final Feed feed = new Feed();
    private final Fields fields = new Fields();
    private Iterator<Fields> records;

    /** Gives the next line, or null if there is none. */
    interface Lines {
        Lines NONE = () -> null;

        @Nullable
        Line next() throws IOException;
    }

    RowSplitter(char separator) {
        this.separator = separator;
        records = open();
    }

    /** The row that starts on that line. One that breaks the rules comes back with its fault. */
    Row split(Line line, Lines rest) throws IOException {
        if (separator == Table.LITERAL) {
            List<String> cut =
                    line.text().isBlank() ? List.of() : List.of(line.text().split("\t", -1));
            return new Row(line, line, cut, cut.size(), Set.of(), null);
        }
        boolean remark = line.isMarked() && !line.startsWithTag();
        if (remark && separator == Table.BLANKS) {
            return new Row(line, line, List.of(line.text()), 1, Set.of(), null);
        }
        String text = separator == Table.BLANKS ? line.text().replace('\t', ' ') : line.text();
        int beforeAttributes = separatorBeforeAttributes(text);
        String attributes =
                beforeAttributes > 0 ? text.substring(beforeAttributes + 1).strip() : null;
        text = attributes == null ? text : text.substring(0, beforeAttributes);
        String fault = parse(line, text, remark || separator == Table.BLANKS ? Lines.NONE : rest);
        if (fault != null && feed.last == line && text.contains("\\\"")) {
            // R's write.table escapes a quote with a backslash.
            fault = parse(line, text.replace("\\\"", "\"\""), Lines.NONE);
        }
        if (separator == '\t'
                && text.indexOf('\t') < 0
                && SPACED_NUMBERS.matcher(text).matches()) {
            return new RowSplitter(Table.BLANKS).split(line, Lines.NONE);
        }
        if (fault != null) {
            return new Row(line, line, List.of(line.text()), 1, Set.of(), fault);
        }
        if (attributes != null) {
            fields.add(attributes, true);
        }
        return fields.toRow(line, feed.last);
    }

    /** NetworkX ends a line with a dictionary, which is one field whatever it holds. Gives -1 if there is none. */
    private int separatorBeforeAttributes(String text) {
        int brace = text.endsWith("}") ? text.indexOf('{') : -1;
        int before = brace > 0 && "'\"}".indexOf(text.charAt(brace + 1)) >= 0 ? text.lastIndexOf(separator, brace) : -1;
        return before > 0 && text.substring(before + 1, brace).isBlank() ? before : -1;
    }

    /** Fills {@link #fields}, or else returns the fault. */
    private @Nullable String parse(Line line, String text, Lines rest) throws IOException {
        feed.start(line, text, rest);
        try {
            records.next();
            return null;
        } catch (CsvParseException e) {
            records = open();
            return "text follows a closing quote; quote the whole field, and double each quote inside it";
        } catch (UncheckedIOException e) {
            records = open();
            if (feed.ranOut) {
                return "a quote is not closed";
            }
            throw e.getCause();
        }
    }

    private Iterator<Fields> open() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(fields, feed)
                .iterator();
    }

    private static final class Feed extends Reader {
        private Line last = new Line("", 0, 0);
        private Lines rest = Lines.NONE;
        private String text = "";
        private int given;
        private int rowLength;
        private boolean ranOut;

        void start(Line line, String text, Lines rest) {
            this.last = line;
            this.text = text;
            this.rest = rest;
            given = 0;
            rowLength = text.length();
            ranOut = false;
        }

        /** Gives the text and then a line end. */
        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (given > text.length()) {
                Line next = rowLength > TextBlock.MAX_LINE_BYTES ? null : rest.next();
                ranOut = next == null;
                if (next == null) {
                    throw new BadContentException("no line follows");
                }
                last = next;
                text = next.text();
                given = 0;
                rowLength += text.length() + 1;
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

    private final class Fields extends AbstractBaseCsvCallbackHandler<Fields> {
        private List<String> texts = new ArrayList<>();
        private Set<Integer> missing = Set.of();
        private boolean inComment;

        @Override
        protected void handleBegin(long lineNumber) {
            texts = new ArrayList<>();
            missing = Set.of();
            inComment = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            int from = offset;
            int to = offset + length;
            while (from < to && isPadding(buffer[from])) {
                from++;
            }
            while (from < to && isPadding(buffer[to - 1])) {
                to--;
            }
            add(new String(buffer, from, to - from), quoted);
        }

        void add(String field, boolean quoted) {
            if (inComment || (separator == Table.BLANKS && !quoted && field.isEmpty())) {
                return;
            }
            if (field.length() == 1 && Character.isDigit(field.charAt(0))) {
                texts.add(field); // most cells of a dense table
                return;
            }
            int mark = quoted ? -1 : Math.max(field.indexOf('#'), field.indexOf('%'));
            if (mark == 0 && separator == Table.BLANKS && texts.size() >= 2) {
                inComment = true;
                return;
            }
            Matcher commented = mark > 0 ? NUMBER_AND_COMMENT.matcher(field) : null;
            inComment = commented != null && commented.matches();
            if (!quoted && Labels.meansMissing(field)) {
                missing = missing.isEmpty() ? new HashSet<>() : missing;
                missing.add(texts.size());
            }
            String text = commented != null && inComment ? commented.group(1) : field;
            texts.add(separator == Table.BLANKS ? text : Labels.ofField(text));
        }

        @Override
        protected Fields buildRecord() {
            return this;
        }

        Row toRow(Line line, Line last) {
            int columns = texts.size();
            while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                texts.remove(texts.size() - 1);
            }
            return new Row(line, last, texts, columns, missing, null);
        }

        /** Also the no-break space of pasted text, and the mark that ends a DOS file. */
        private static boolean isPadding(char c) {
            return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0' || c == '\u001a';
        }
    }
}
