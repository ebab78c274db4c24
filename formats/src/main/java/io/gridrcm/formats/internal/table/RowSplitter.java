package io.gridrcm.formats.internal.table;

import io.gridrcm.formats.internal.table.CsvFields.FurtherLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes rows of lines, with what graph tools add to CSV: runs of blanks, comments and attributes. For one thread. */
final class RowSplitter {
    private static final Pattern NUMBER_AND_COMMENT = Pattern.compile("([-+\\d.,eE]++)\\s++[#%]\\s.*+");
    /** A line that was typed into a list of numbers may have spaces where the others have tabs. */
    private static final Pattern SPACED_NUMBERS = Pattern.compile(" *+\\d++ ++\\d[-+.\\deE ]*+");

    private final char separator;
    private final boolean blanks;
    private final CsvFields csv;

    RowSplitter(char separator) {
        this.separator = separator;
        blanks = separator == Table.BLANKS;
        csv = new CsvFields(separator);
    }

    /** The row that starts on that line. One that breaks the rules comes back with its fault. */
    Row split(Line line, FurtherLines rest) throws IOException {
        String text = line.text();
        boolean remark = line.isMarked() && !line.startsWithTag();
        if (separator == Table.LITERAL) {
            return Row.of(line, text.isBlank() ? List.of() : List.of(text.split("\t", -1)));
        }
        if (separator == '\t'
                && text.indexOf('\t') < 0
                && SPACED_NUMBERS.matcher(text).matches()) {
            return Row.of(line, List.of(text.strip().split(" +")));
        }
        if (blanks) {
            return remark ? Row.of(line, List.of(text)) : parse(line, text.replace('\t', ' '), FurtherLines.NONE);
        }
        return parse(line, text, remark ? FurtherLines.NONE : rest);
    }

    private Row parse(Line line, String whole, FurtherLines rest) throws IOException {
        int end = separatorBeforeAttributes(whole);
        String text = whole.substring(0, end);
        String fault = csv.parse(text, rest);
        if (fault != null && csv.lastLine() == null && text.contains("\\\"")) {
            // R's write.table escapes a quote with a backslash.
            fault = csv.parse(text.replace("\\\"", "\"\""), FurtherLines.NONE);
        }
        if (fault != null) {
            return new Row(line, line, List.of(whole), 1, Set.of(), fault);
        }
        if (end < whole.length()) {
            csv.texts.add(whole.substring(end + 1).strip());
        }
        return toRow(line);
    }

    /** NetworkX ends a line with a dictionary, which is one field whatever it holds. Gives the length if none does. */
    private int separatorBeforeAttributes(String text) {
        int brace = text.endsWith("}") ? text.indexOf('{') : -1;
        int before = brace > 0 && "'\"}".indexOf(text.charAt(brace + 1)) >= 0 ? text.lastIndexOf(separator, brace) : -1;
        return before > 0 && text.substring(before + 1, brace).isBlank() ? before : text.length();
    }

    private Row toRow(Line line) {
        List<String> fields = new ArrayList<>(csv.texts.size());
        Set<Integer> missing = Set.of();
        boolean marked = line.text().indexOf('#') >= 0 || line.text().indexOf('%') >= 0;
        for (int index = 0; index < csv.texts.size(); index++) {
            String field = csv.texts.get(index);
            boolean bare = !csv.quoted.get(index);
            if (bare && marked && startsComment(field, fields)) {
                break;
            }
            if (bare && LabelCells.meansMissing(field)) {
                missing = missing.isEmpty() ? new HashSet<>() : missing;
                missing.add(fields.size());
            }
            if (!blanks || !bare || !field.isEmpty()) {
                fields.add(blanks ? field : LabelCells.ofField(field));
            }
        }
        return Row.trimmed(line, Objects.requireNonNullElse(csv.lastLine(), line), fields, missing);
    }

    /** A comment may follow an edge between blanks, or a number, which this then adds to the fields. */
    private boolean startsComment(String field, List<String> fields) {
        Matcher commented = NUMBER_AND_COMMENT.matcher(field);
        return commented.matches()
                ? fields.add(commented.group(1))
                : blanks && fields.size() >= 2 && (field.startsWith("#") || field.startsWith("%"));
    }
}
