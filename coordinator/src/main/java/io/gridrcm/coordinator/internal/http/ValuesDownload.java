package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.internal.write.vector.StoredValues;
import io.gridrcm.formats.internal.write.vector.ValuesFormat;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.jspecify.annotations.Nullable;

/** Streams an analysis's values, byte for byte as the command line writes them. */
final class ValuesDownload {
    private static final List<String> FORMATS = List.of("text", "tsv", "csv", "npy", Downloads.STORED);

    private final String format;
    private final @Nullable Integer base;

    /** In the form that the request's {@code format} and {@code base} ask for. */
    ValuesDownload(Call call) {
        format = Downloads.formatOf(call, "values", FORMATS);
        base = call.query().containsKey("base") ? call.integer("base", 0, 0, 1) : null;
    }

    HttpResponse of(StoredValues values) throws IOException {
        if (format.equals(Downloads.STORED)) {
            return Downloads.of(values.file());
        }
        ValuesFormat form = ValuesFormat.valueOf(format.toUpperCase(Locale.ROOT));
        ContentType type = switch (form) {
            case TEXT, TSV -> ContentTypes.TEXT_PLAIN_UTF8;
            case CSV -> ContentTypes.TEXT_CSV_UTF8;
            case NPY -> ContentTypes.APPLICATION_OCTET_STREAM;
        };
        return Downloads.of(type, out -> form.write(values.from(base), out));
    }
}
