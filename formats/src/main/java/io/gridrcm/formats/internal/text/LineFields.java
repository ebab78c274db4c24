package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.io.BadContentException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a line into fields as CSV does: quotes protect separators, and a doubled quote stands for one. */
public final class LineFields {
    /** As a separator, this stands for any run of spaces and tabs. */
    public static final char BLANKS = ' ';

    private static final int MAX_FIELDS = 1 << 19;
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final Pattern NUMBER_AND_COMMENT = Pattern.compile("([-+\\d.,eE]++)\\s++[#%].*+");

    private final String line;
    private final char separator;
    private int at;

    private LineFields(String line, char separator) {
        this.line = line;
        this.separator = separator;
    }

    /** The line under the cursor, as UTF-8 or else as Windows-1252; null if it is blank or a comment. */
    public static @Nullable String lineOf(TextBlock text) {
        ByteBuffer bytes = text.line();
        if (!text.nextWord()) {
            return null;
        }
        String line = new String(text.bytes(), bytes.position(), bytes.remaining(), StandardCharsets.UTF_8);
        boolean legacy = line.indexOf('\ufffd') >= 0
                && !StandardCharsets.UTF_8.encode(line).equals(bytes);
        return legacy ? LEGACY.decode(bytes).toString() : line;
    }

    /** The fields without the spaces around them, and without the empty ones at the end. */
    public static List<String> split(String line, char separator) throws BadContentException {
        List<String> fields = new LineFields(line, separator).all();
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private List<String> all() throws BadContentException {
        List<String> fields = new ArrayList<>();
        for (; skipPadding() && fields.size() < MAX_FIELDS; at++) {
            char first = line.charAt(at);
            if (separator == BLANKS && fields.size() >= 2 && (first == '#' || first == '%')) {
                break;
            }
            String field = first == '"' ? quoted() : bare();
            if (first != '"' && (field.indexOf('#') > 0 || field.indexOf('%') > 0)) {
                Matcher commented = NUMBER_AND_COMMENT.matcher(field);
                if (commented.matches()) {
                    fields.add(commented.group(1));
                    break;
                }
            }
            fields.add(field);
        }
        return fields;
    }

    private String bare() {
        int start = at;
        while (at < line.length() && !isSeparator(line.charAt(at))) {
            at++;
        }
        return trim(line.substring(start, at));
    }

    private String quoted() throws BadContentException {
        int start = at + 1;
        do {
            at = line.indexOf('"', at + 1) + 1;
            if (at == 0) {
                throw new BadContentException("a quote is not closed, and a field cannot hold a line break");
            }
        } while (line.startsWith("\"", at));
        String inside = line.substring(start, at - 1).replace("\"\"", "\"");
        return trim(inside + bare());
    }

    /** Says whether the line goes on. */
    private boolean skipPadding() {
        while (at < line.length()
                && isPadding(line.charAt(at))
                && (separator == BLANKS || line.charAt(at) != separator)) {
            at++;
        }
        return at < line.length();
    }

    private boolean isSeparator(char c) {
        return separator == BLANKS ? isPadding(c) : c == separator;
    }

    private static String trim(String field) {
        int from = 0;
        int to = field.length();
        while (from < to && isPadding(field.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(field.charAt(to - 1))) {
            to--;
        }
        return field.substring(from, to);
    }

    /** Also the no-break space of pasted text, and the mark that ends a DOS file. */
    private static boolean isPadding(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0' || c == '\u001a';
    }
}
