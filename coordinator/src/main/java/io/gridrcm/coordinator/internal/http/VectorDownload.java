package io.gridrcm.coordinator.internal.http;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.gridrcm.coordinator.internal.store.StoredList;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.internal.format.numpy.NpyPreamble;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.japi.function.Function;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;

/** Streams a stored vector, an item a line or as a NumPy array, byte for byte as the command line writes it. */
final class VectorDownload {
    private static final int MAX_LINE_BYTES = (Integer.MAX_VALUE + "\n").length();

    private final boolean npy;

    interface Opener<T> {
        T open() throws IOException;
    }

    /** In the form that the request's {@code format} asks for. */
    VectorDownload(Call call) {
        npy = "npy".equals(call.either("format", "text", "npy"));
    }

    /** Adds {@code base} to each number. */
    HttpResponse numbers(Opener<StoredList> file, int base) throws IOException {
        int size;
        try (StoredList trial = file.open()) {
            size = trial.size();
        }
        return npy
                ? array("<i4", size, stream(file, list -> items(list.next(), base)))
                : text(stream(file, list -> lines(list.next(), base)));
    }

    /** A file's own ids, of which an array can hold only numbers. */
    HttpResponse ids(Opener<StoredText> file) throws IOException {
        if (!npy) {
            file.open().close();
            return text(stream(file, StoredText::next));
        }
        Opener<NumericIds> numbers = () -> new NumericIds(file.open());
        long size = 0;
        try (NumericIds trial = numbers.open()) {
            for (byte[] items = trial.next(); items.length > 0; items = trial.next()) {
                size += items.length / Long.BYTES;
            }
        }
        return array("<i8", size, stream(numbers, NumericIds::next));
    }

    /** Callers try the file first, so that damage shows before the status is sent. The stream may never be run. */
    private static <T extends Closeable> Source<ByteString, ?> stream(Opener<T> file, Function<T, byte[]> next) {
        return Source.unfoldResource(
                file::open,
                open -> Optional.of(ByteString.fromArrayUnsafe(next.apply(open)))
                        .filter(ByteString::nonEmpty),
                Closeable::close);
    }

    private static HttpResponse text(Source<ByteString, ?> lines) {
        return chunked(ContentTypes.TEXT_PLAIN_UTF8, lines);
    }

    private static HttpResponse array(String type, long size, Source<ByteString, ?> items) {
        ByteString preamble = ByteString.fromArrayUnsafe(NpyPreamble.ofVector(type, size));
        return chunked(
                ContentTypes.APPLICATION_OCTET_STREAM, Source.single(preamble).concat(items));
    }

    private static HttpResponse chunked(ContentType type, Source<ByteString, ?> bytes) {
        return HttpResponse.create().withEntity(HttpEntities.createChunked(type, bytes));
    }

    private static byte[] lines(int[] stretch, int base) {
        byte[] text = new byte[stretch.length * MAX_LINE_BYTES];
        int length = 0;
        for (int index : stretch) {
            length = NumberOutput.outputInt(base + index, text, length);
            text[length++] = '\n';
        }
        return Arrays.copyOf(text, length);
    }

    private static byte[] items(int[] stretch, int base) {
        ByteBuffer items = ByteBuffer.allocate(stretch.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int index : stretch) {
            items.putInt(base + index);
        }
        return items.array();
    }
}
