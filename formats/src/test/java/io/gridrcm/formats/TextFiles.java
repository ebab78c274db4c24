package io.gridrcm.formats;

import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.graph.Permutation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Writes small text files and says what was read from them. */
public record TextFiles(Path folder) {
    /** The edges are sorted, and each is written as the ids of its ends. */
    record Reading(String format, List<String> ids, List<String> edges, List<String> warnings) {}

    Reading read(String name, String text) throws IOException {
        return read(ReadOptions.defaults(), write(name, text));
    }

    Input write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Input write(String name, byte[] bytes) throws IOException {
        return Input.of(Files.write(folder.resolve(name), bytes), name);
    }

    static Reading read(ReadOptions options, Input... parts) throws IOException {
        try (MatrixFile matrix = MatrixFile.open(List.of(parts), options)) {
            List<String> ids = IntStream.range(0, matrix.rows())
                    .mapToObj(matrix.ids()::idOf)
                    .toList();
            List<String> edges = Collections.synchronizedList(new ArrayList<>());
            matrix.streamTo(
                    (rows, columns, count, symmetric) -> {
                        for (int k = 0; k < count; k++) {
                            edges.add(ids.get(rows[k]) + ">" + ids.get(columns[k]));
                        }
                    },
                    3);
            return new Reading(matrix.format(), ids, edges.stream().sorted().toList(), matrix.warnings());
        }
    }

    List<String> weights(ReadOptions options, String text) throws IOException {
        return weights(options, write("a", text));
    }

    /** The values of the matrix as it is written in its own order, row by row. */
    static List<String> weights(ReadOptions options, Input... parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MatrixFile matrix = MatrixFile.open(List.of(parts), options)) {
            ReorderedMatrix.write(matrix, Permutation.identity(matrix.rows()), out, "b.mtx");
        }
        return out.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("%"))
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .toList();
    }

    /** The values that the reader streams, in the file's order. */
    static List<String> valuesOf(MatrixReader reader) throws IOException {
        List<String> values = new ArrayList<>();
        reader.streamValues(new ValueSink() {
            @Override
            public void pattern(int row, int column) {
                values.add(row + "," + column);
            }

            @Override
            public void integer(int row, int column, long value) {
                values.add(row + "," + column + "=" + value);
            }

            @Override
            public void real(int row, int column, double value) {
                values.add(row + "," + column + "=" + value);
            }

            @Override
            public void complex(int row, int column, double real, double imaginary) {
                throw new AssertionError("a weight is never complex");
            }
        });
        return values;
    }

    public Content content(String text) throws IOException {
        return new Content(write("a", text).path(), "a");
    }
}
