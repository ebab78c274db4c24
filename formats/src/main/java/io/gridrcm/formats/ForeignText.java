package io.gridrcm.formats;

import io.gridrcm.formats.internal.text.Opening;
import java.util.regex.Pattern;

/** Files that users mistake for a matrix, and whose words would otherwise pass for the labels of an edge list. */
enum ForeignText {
    PAGE("<.*", "an HTML or XML page, not a matrix"),
    LARGE_FILE_POINTER("version https://git-lfs.*", "a Git LFS pointer; fetch the matrix with 'git lfs pull'"),
    JSON("\\{\\s*+(\".*)?|\\[\\s*+([\\[{].*)?", "JSON, not a matrix"),
    DIMACS("p\\s++(edge|col|sp|max|min)\\s++\\d.*", "a DIMACS graph, which is not a known format"),
    MATLAB("MATLAB \\d.*", "a MATLAB file; save the matrix as Matrix Market"),
    DOWNLOAD_ERROR(
            "[45]\\d\\d:? (Not Found|Forbidden|Unauthorized|Bad |Internal |Service ).*",
            "a web server's error message, not a matrix"),
    BINARY(".*[\\x00-\\x08\\x0e-\\x19].*", "binary data in no known format");

    private final Pattern firstLine;
    private final String description;

    ForeignText(String firstLine, String description) {
        this.firstLine = Pattern.compile(firstLine, Pattern.DOTALL);
        this.description = description;
    }

    static void refuse(Opening opening) {
        for (ForeignText kind : values()) {
            if (kind.firstLine.matcher(opening.text()).matches()) {
                throw opening.refusal("this is " + kind.description);
            }
        }
    }
}
