package io.gridrcm.formats.internal.write.vector;

import io.gridrcm.formats.internal.format.numpy.NpyPreamble;
import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.formats.internal.write.print.OutputBuffer;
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
        VertexValues.Heading heading = values.heading();
        if (this == NPY) {
            writeArray(values, stream);
        } else {
            OutputBuffer header = new OutputBuffer(stream);
            lines(heading, header).printHeader();
            header.drain();
            values.print(stream, out -> lines(heading, out));
        }
        stream.flush();
    }

    private ValueLines lines(VertexValues.Heading heading, OutputBuffer out) {
        char blank = this == TSV || heading.ownIds() ? '\t' : ' ';
        return new ValueLines(heading, this == CSV ? ValueLines.COMMA : blank, this != TEXT, out);
    }

    /** A list has 32-bit row numbers, or else the vertices' own ids, which must be numbers. */
    private static void writeArray(VertexValues values, OutputStream stream) throws IOException {
        VertexValues.Heading heading = values.heading();
        boolean reals = heading.kind() == Result.Values.REALS;
        boolean ofIds = heading.isList() && heading.valuesHaveIds();
        int bytesEach = heading.isList() && !ofIds && !reals ? Integer.BYTES : Long.BYTES;
        String type = (reals ? "<f" : "<i") + bytesEach;
        stream.write(
                heading.width() == 1
                        ? NpyPreamble.ofVector(type, heading.rows())
                        : NpyPreamble.ofMatrix(type, heading.rows(), heading.width()));
        values.print(stream, out -> (from, stretch, ids, valueIds) -> {
            for (int k = 0; k < stretch.length; k++) {
                long whole = ofIds ? Long.parseLong(valueIds.get(k)) : heading.whole(stretch[k]);
                out.putLittleEndian(reals ? Double.doubleToLongBits(stretch[k]) : whole, bytesEach);
            }
        });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
