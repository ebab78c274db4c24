package io.gridrcm.formats;

import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a matrix streams, as sorted texts of the form "row,column=value". */
final class Streamed implements MatrixSink {
    private final Field field;
    private final List<String> entries = new ArrayList<>();

    Streamed(Field field) {
        this.field = field;
    }

    static List<String> from(MatrixSource source, int threads) throws IOException {
        Streamed sink = new Streamed(source.shape().field());
        source.streamTo(sink, threads);
        return sink.entries();
    }

    static MatrixFile open(ReadOptions options, Path... paths) throws IOException {
        return MatrixFiles.access()
                .openAnyShape(
                        Stream.of(paths)
                                .map(path -> Input.of(path, path.getFileName().toString()))
                                .toList(),
                        options);
    }

    static FileMatrix matrix(Path... paths) throws IOException {
        return FileMatrix.of(open(ReadOptions.defaults(), paths), 1);
    }

    List<String> entries() {
        return entries.stream().sorted().toList();
    }

    @Override
    public synchronized void accept(int[] rows, int[] columns, long[] words, int count) {
        for (int k = 0; k < count; k++) {
            String value = switch (field) {
                case PATTERN -> "";
                case INTEGER -> "=" + words[k];
                case REAL -> "=" + Double.longBitsToDouble(words[k]);
                case COMPLEX ->
                    "=" + Double.longBitsToDouble(words[2 * k]) + "|" + Double.longBitsToDouble(words[2 * k + 1]);
            };
            entries.add(rows[k] + "," + columns[k] + value);
        }
    }
}
