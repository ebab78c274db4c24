package io.gridrcm.formats.internal.matlab;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.read.Reading;
import java.io.IOException;

/** MATLAB's binary files. */
public final class MatlabReader {
    private MatlabReader() {}

    public static boolean recognises(Content content) throws IOException {
        return false;
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        throw new BadInputException(content.name(), "this format cannot be read");
    }
}
