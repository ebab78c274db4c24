package io.gridrcm.formats.internal.detection;

import io.gridrcm.formats.internal.format.mtx.MatrixMarketReader;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.dense.DenseReader;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its content. */
public final class Detection {
    private Detection() {}

    /** A format, and its reader if telling the format took opening the file. */
    public record Found(Format format, @Nullable MatrixReader reader) {}

    public static Found of(Content content, Reading reading) throws IOException {
        // These come before any look at the text, which would have the encoding of their bytes guessed.
        for (Format binary : List.of(Format.NPZ, Format.NPY, Format.PETSC)) {
            if (binary.recognises(content)) {
                return new Found(binary, null);
            }
        }
        // In one step, so that the commonest file pays nothing for the other text formats.
        MatrixReader bannered = MatrixMarketReader.ifBannered(content, reading);
        if (bannered != null) {
            return new Found(Format.MATRIX_MARKET, bannered);
        }
        Format marked = byMark(content, reading);
        if (marked != null) {
            return new Found(marked, null);
        }
        MatrixReader dense = reading.fields().isEmpty() ? DenseReader.ifTable(content, reading) : null;
        return dense == null ? TextDetection.of(content, reading) : new Found(Format.DENSE, dense);
    }

    /** The format whose magic bytes or header the file starts with. Abaqus has only a shape, which fields overrule. */
    private static @Nullable Format byMark(Content content, Reading reading) throws IOException {
        for (Format format : Format.values()) {
            if ((reading.fields().isEmpty() || format != Format.ABAQUS) && format.recognises(content)) {
                return format;
            }
        }
        return null;
    }
}
