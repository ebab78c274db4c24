package io.gridrcm.formats.internal.detection;

import io.gridrcm.formats.internal.format.mtx.MatrixMarketReader;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.dense.DenseReader;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its content. */
public final class Detection {
    private Detection() {}

    /** A format, and its reader if telling the format took opening the file. */
    public record Found(Format format, @Nullable MatrixReader reader) {}

    public static Found of(Content content, Reading reading) throws IOException {
        // These come before any look at the text, which would have the encoding of their bytes guessed.
        Format binary = byMark(content, Format::isBinary);
        if (binary != null) {
            return new Found(binary, null);
        }
        // In one step, so that the commonest file pays nothing for the other text formats.
        MatrixReader bannered = MatrixMarketReader.ifBannered(content, reading);
        if (bannered != null) {
            return new Found(Format.MATRIX_MARKET, bannered);
        }
        // Abaqus has only a shape, which fields overrule.
        Format marked = byMark(
                content, format -> !format.isBinary() && (reading.fields().isEmpty() || format != Format.ABAQUS));
        if (marked != null) {
            return new Found(marked, null);
        }
        MatrixReader dense = reading.fields().isEmpty() ? DenseReader.ifTable(content, reading) : null;
        return dense == null ? TextDetection.of(content, reading) : new Found(Format.DENSE, dense);
    }

    /** The first of those formats whose magic bytes or header the file starts with. */
    private static @Nullable Format byMark(Content content, Predicate<Format> candidate) throws IOException {
        for (Format format : Format.values()) {
            if (candidate.test(format) && format.recognises(content)) {
                return format;
            }
        }
        return null;
    }
}
