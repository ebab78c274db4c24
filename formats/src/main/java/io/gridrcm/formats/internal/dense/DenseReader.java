package io.gridrcm.formats.internal.dense;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.read.Reading;
import java.io.IOException;

/** Tables with a row and a column for each vertex. */
public final class DenseReader {
    private DenseReader() {}

    public static boolean recognises(Content content) throws IOException {
        return false;
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        throw new BadInputException(content.name(), "this format cannot be read");
    }
}
