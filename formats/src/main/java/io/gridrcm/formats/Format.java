package io.gridrcm.formats;

import io.gridrcm.formats.internal.io.Content;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.mtx.MatrixMarketReader;
import io.gridrcm.formats.internal.read.MatrixReader;
import java.io.IOException;
import java.util.StringJoiner;

/** The matrix formats, each with the name that users know it by and its reader. */
enum Format {
    MATRIX_MARKET("matrix-market", "mtx");

    final String label;
    private final String extension;

    Format(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    static Format named(String name) {
        StringJoiner known = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.label.equalsIgnoreCase(name) || format.extension.equalsIgnoreCase(name)) {
                return format;
            }
            known.add(format.label);
        }
        throw new BadInputException("unknown format " + Printable.quote(name) + "; the formats are: " + known);
    }

    /** Reads the file's header. */
    MatrixReader open(Content content, ReadOptions options) throws IOException {
        return new MatrixMarketReader(content, options.dropZeros(), options.blockBytes());
    }
}
