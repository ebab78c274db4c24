package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.detection.Format;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file's bytes, and what the readers make of them. */
final class Sample {
    private final Path file;

    Sample(Path folder, byte[] bytes) throws IOException {
        file = Files.write(folder.resolve("sample"), bytes);
    }

    List<String> positions() throws IOException {
        return Entries.read(file, ReadOptions.defaults(), 1);
    }

    List<String> nonzeroPositions() throws IOException {
        return Entries.read(file, ReadOptions.defaults().withDropZeros(true), 1);
    }

    MatrixReader reader() throws IOException {
        try (MatrixFile matrix = MatrixFile.open(file)) {
            return Format.named(matrix.format())
                    .open(new Content(file, "sample"), ReadOptions.defaults().newReading(false));
        }
    }

    /** Each entry as "row,column=value", in the file's order. */
    List<String> values() throws IOException {
        List<String> entries = new ArrayList<>();
        reader().streamValues(new ValueSink() {
            @Override
            public void pattern(int row, int column) {
                entries.add(row + "," + column);
            }

            @Override
            public void integer(int row, int column, long value) {
                entries.add(row + "," + column + "=" + value);
            }

            @Override
            public void real(int row, int column, double value) {
                entries.add(row + "," + column + "=" + value);
            }

            @Override
            public void complex(int row, int column, double real, double imaginary) {
                entries.add(row + "," + column + "=" + real + "|" + imaginary);
            }
        });
        return entries;
    }

    void assertRefused(String cause) {
        assertThatThrownBy(this::positions)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
