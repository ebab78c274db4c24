package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.StoredMatrix;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/** Streams a stored matrix at the client's pace, byte for byte as the command line writes it. */
final class MatrixDownload {
    private static final String TEXT = "mtx";
    private static final List<String> FORMATS = List.of(TEXT, "npz", "petsc", Downloads.STORED);

    private final String format;

    /** In the form that the request's {@code format} asks for. */
    MatrixDownload(Call call) {
        format = Downloads.formatOf(call, "a matrix", FORMATS);
    }

    HttpResponse of(Path file) throws IOException {
        tryOut(file);
        if (format.equals(Downloads.STORED)) {
            return Downloads.of(file);
        }
        return Downloads.of(
                format.equals(TEXT) ? ContentTypes.TEXT_PLAIN_UTF8 : ContentTypes.APPLICATION_OCTET_STREAM, out -> {
                    try (StoredMatrix matrix = StoredMatrix.open(file)) {
                        write(matrix, out);
                    }
                });
    }

    /** Only integers can be beyond a format, and only the binary formats add them up or turn them into doubles. */
    private void tryOut(Path file) throws IOException {
        try (StoredMatrix matrix = StoredMatrix.open(file)) {
            if (matrix.shape().field() == Field.INTEGER && !format.equals(TEXT) && !format.equals(Downloads.STORED)) {
                write(matrix, OutputStream.nullOutputStream());
            }
        } catch (BadInputException e) {
            throw Problem.badRequest("format: " + e.getMessage());
        }
    }

    private void write(StoredMatrix matrix, OutputStream out) throws IOException {
        MatrixOutput.named("matrix." + format).write(matrix, matrix.symmetry(), out);
    }
}
