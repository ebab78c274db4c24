package io.gridrcm.formats.internal.table;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.util.Set;
import java.util.regex.Pattern;

/** How a label stands in a cell, so that it stays the same text for a spreadsheet and for our own reader. */
public final class LabelCells {
    /** What R, pandas, databases and spreadsheets write, without quotes, in a cell that has no value. */
    private static final Set<String> MISSING =
            Set.of("NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N", "(blank)");
    /** A spreadsheet's error in any language, such as {@code #N/A}, {@code #NV} or {@code #DIV/0!}. */
    private static final Pattern ERROR = Pattern.compile("#(NV|\\p{Lu}/\\p{Lu}|[\u00a1\u00bf]?[\\p{Lu}/0]{3,}+[!?])");

    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand |sub-? ?)?(totals?|totale|totaal|sum|summe|gesamt(ergebnis|summe)?)"
                    + "( g[e\u00e9]n[e\u00e9]ral)?:?");
    private static final Pattern NEGATIVE = Pattern.compile("-\\d++(\\.\\d++)?");

    private LabelCells() {}

    /** The cell of a {@code .csv} or {@code .tsv}. It is quoted whichever separator a spreadsheet may split it at. */
    public static String toCell(String label) {
        String text = isFormula(label) && !NEGATIVE.matcher(label).matches() ? "'" + label : label;
        boolean quoted = meansMissing(text) || text.startsWith("#") || text.startsWith("%");
        for (int at = 0; at < text.length() && !quoted; at++) {
            quoted = "\",;|".indexOf(text.charAt(at)) >= 0;
        }
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Takes off the apostrophe that {@link #toCell} puts before a formula. */
    static String ofField(String field) {
        return field.startsWith("'") && isFormula(field) ? field.substring(1) : field;
    }

    static boolean meansMissing(String bareField) {
        char first = bareField.isEmpty() ? ' ' : bareField.charAt(0);
        return first == '#'
                ? ERROR.matcher(bareField).matches()
                : "Nn<\\(".indexOf(first) >= 0 && MISSING.contains(bareField);
    }

    /** Whether a spreadsheet's last row or column may be called so. */
    public static boolean meansTotal(String field) {
        return !field.isEmpty()
                && "tsgTSG".indexOf(field.charAt(0)) >= 0
                && TOTAL.matcher(field).matches();
    }

    /** Ids are written out again, a line each, where no character of theirs may take effect. */
    public static String requirePrintable(String label) throws BadContentException {
        for (int at = 0; at < label.length(); at++) {
            char c = label.charAt(at);
            if (c < ' '
                    || (c > '~' && (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c == '\ufffd'))) {
                throw new BadContentException("the label " + Printable.quote(label)
                        + " holds a line break, a control character or bytes of another encoding");
            }
        }
        return label;
    }

    /** Apostrophes are passed over, so that a label which has its own gets one more, and comes back whole. */
    private static boolean isFormula(String text) {
        int at = 0;
        while (text.startsWith("'", at)) {
            at++;
        }
        return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
    }
}
