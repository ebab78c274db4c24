package io.gridrcm.formats.internal.table;

import java.util.stream.Stream;

/**
 * How well a separator suits a table: by how many rows it gives the same number of columns. Blanks count only where
 * they leave no other separator inside a label, and then they win a tie, as in {@code 1 2 0,5}. Tabs win that tie back,
 * unless they part the numbers differently.
 */
final class SeparatorFit {
    private SeparatorFit() {}

    static long of(Table table) {
        boolean blanks = table.separator() == Table.BLANKS;
        boolean padding = blanks || table.separator() == '\t';
        Rows split = table.rows()
                .filter(row ->
                        row.columns() > 1 && !(padding && followsSeparator(row)) && (!blanks || hasWholeWords(row)));
        int usual = split.usualColumns();
        Rows regular = split.filter(row -> row.columns() == usual);
        boolean tabs = table.separator() == '\t' && !regular.all(SeparatorFit::hasLooseNumbers);
        return regular.size() == 0 ? 0 : 3L * regular.size() + (tabs ? 2 : blanks ? 1 : 0);
    }

    /** As in {@code 1, 2}, where a blank only pads the next field. */
    private static boolean followsSeparator(Row row) {
        return row.field(0).matches(".*[,;|]") && !row.line().text().startsWith("\"");
    }

    /**
     * A comma may stand in a number, in R's {@code [1,]}, in NetworkX's attributes and between quotes. Bars may stand
     * in both ends, as in UniProt's {@code sp|P69905|HBA_HUMAN}.
     */
    private static boolean hasWholeWords(Row row) {
        boolean accessions =
                Stream.of(row.field(0), row.field(1)).allMatch(id -> id.indexOf('|') < id.lastIndexOf('|'));
        for (int column = 0; column < row.width(); column++) {
            String word = row.field(column);
            boolean separated =
                    word.indexOf(',') >= 0 || word.indexOf(';') >= 0 || (word.indexOf('|') >= 0 && !accessions);
            if (separated
                    && !(row.hasNumberAt(column) && (column > 1 || row.hasNumericEnds()))
                    && !word.matches("\\[\\d*+,\\d*+]")
                    && !(column > 1 && word.startsWith("{"))
                    && !row.line().text().contains('"' + word + '"')) {
                return false;
            }
        }
        return true;
    }

    /** Whether the row is numbers, of which some have a space or several tabs between them. */
    private static boolean hasLooseNumbers(Row row) {
        return row.fields().stream().anyMatch(field -> !Numerals.isNumber(field))
                && row.line().text().matches("[-+.,\\deE\\s]*+");
    }
}
