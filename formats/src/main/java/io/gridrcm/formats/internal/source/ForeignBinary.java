package io.gridrcm.formats.internal.source;

import java.util.List;

/**
 * Binary files that users mistake for a matrix or a list. Each mark holds a byte or a word that no label starts with.
 */
final class ForeignBinary {
    private static final String AS_CSV = "; save its table as CSV";
    private static final String NO_MATRIX = ", not a matrix";

    /** What a file is, and then the ways in which it may start. */
    private static final String[][] BY_FIRST_BYTES = {
        {"a Parquet table" + AS_CSV + ", as pandas.read_parquet(FILE).to_csv('a.csv') does", "PAR1\025", "PAR1\031"},
        {"an Arrow or Feather table" + AS_CSV, "ARROW1\0"},
        {"an SQLite database" + AS_CSV, "SQLite format 3\0"},
        {"an Excel workbook or another Office document" + AS_CSV, "\320\317\021\340"},
        {"a PDF document" + NO_MATRIX, "%PDF-"},
        {"a PNG picture" + NO_MATRIX, "\211PNG"},
        {"a JPEG picture" + NO_MATRIX, "\377\330\377"},
        {"a GIF picture" + NO_MATRIX, "GIF87a", "GIF89a"},
        {"a TIFF picture" + NO_MATRIX, "II*\0", "MM\0*"}
    };

    /** What a zip is, and then the members that show it. */
    private static final String[][] BY_MEMBER = {
        {"an Excel workbook" + AS_CSV, "xl/workbook.xml", "xl/workbook.bin"},
        {"a Numbers workbook or another iWork document" + AS_CSV, "Index/Document.iwa"},
        {"an OpenDocument spreadsheet or text" + AS_CSV, "content.xml"},
        {"a Word document" + AS_CSV, "word/document.xml"}
    };

    private ForeignBinary() {}

    /** Takes the file's first bytes, one character a byte. */
    static void refuse(String head) throws BadContentException {
        for (String[] kind : BY_FIRST_BYTES) {
            for (int mark = 1; mark < kind.length; mark++) {
                if (head.startsWith(kind[mark])) {
                    throw new BadContentException("this is " + kind[0]);
                }
            }
        }
    }

    static void refuseDocument(List<Member> zip) throws BadContentException {
        for (String[] kind : BY_MEMBER) {
            for (Member member : zip) {
                if (List.of(kind).indexOf(member.name()) > 0) {
                    throw new BadContentException("this is " + kind[0]);
                }
            }
        }
    }
}
