package io.gridrcm.formats;

import io.gridrcm.graph.EntrySink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Collects what a reader streams, as sorted "row,column" pairs with a star for a mirrored entry. */
final class Entries implements EntrySink {
    private final List<String> entries = new ArrayList<>();

    static List<String> read(Path file, ReadOptions options, int threads) throws IOException {
        Entries sink = new Entries();
        try (MatrixFile matrix = open(file, options)) {
            matrix.streamTo(sink, threads);
        }
        return sink.sorted();
    }

    static MatrixFile open(Path file, ReadOptions options) throws IOException {
        return MatrixFile.open(List.of(Input.of(file, "a.mtx")), options);
    }

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Override
    public synchronized void accept(int[] rows, int[] columns, int count, boolean symmetric) {
        for (int k = 0; k < count; k++) {
            entries.add(rows[k] + "," + columns[k] + (symmetric ? "*" : ""));
        }
    }

    synchronized List<String> sorted() {
        return entries.stream().sorted().toList();
    }
}
