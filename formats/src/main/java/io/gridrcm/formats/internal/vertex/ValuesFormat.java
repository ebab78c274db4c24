package io.gridrcm.formats.internal.vertex;

import io.gridrcm.formats.internal.archive.Compression;
import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.npy.NpyPreamble;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.Stream;

/** The forms in which values are written, alike by the command and by the server. */
public enum ValuesFormat {
    /** A line for each vertex. A space parts its fields, or a tab if ids, which may hold spaces, are among them. */
    TEXT,
    /** With tabs, and with labels quoted and guarded as a spreadsheet needs them. */
    TSV,
    /** The same with commas and a header. */
    CSV,
    /** The values alone. */
    NPY;

    /** The one that a file's name asks for, under any suffix of a compression. */
    public static ValuesFormat named(String fileName) {
        String name = Compression.withoutSuffix(fileName).toLowerCase(Locale.ROOT);
        return Stream.of(TSV, CSV, NPY)
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElse(TEXT);
    }

    /** Flushes the stream, and leaves it open. */
    public void write(VertexValues values, OutputStream stream) throws IOException {
        OutputBuffer out = new OutputBuffer(stream);
        if (this == NPY) {
            writeArray(values, out);
        } else {
            new ValueLines(values.heading(), separator(values.heading()), this != TEXT, out).write(values);
        }
        out.drain();
        stream.flush();
    }

    private char separator(VertexValues.Heading heading) {
        if (this == CSV) {
            return ValueLines.COMMA;
        }
        return this == TSV || heading.ownIds() ? '\t' : ' ';
    }

    private static void writeArray(VertexValues values, OutputBuffer out) throws IOException {
        VertexValues.Heading heading = values.heading();
        boolean reals = heading.kind() == Result.Values.REALS;
        String type = reals ? "<f8" : "<i8";
        int width = heading.columns().size();
        out.put(
                width == 1
                        ? NpyPreamble.ofVector(type, heading.rows())
                        : NpyPreamble.ofMatrix(type, heading.rows(), width));
        values.scan((from, stretch, ids, valueIds) -> {
            for (double value : stretch) {
                out.putLong(reals ? Double.doubleToLongBits(value) : heading.whole(value));
            }
        });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
