package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.write.MatrixOutput;
import io.gridrcm.formats.internal.write.StoredMatrix;
import io.gridrcm.sparse.Field;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.stream.OverflowStrategy;
import org.apache.pekko.stream.QueueOfferResult;
import org.apache.pekko.stream.javadsl.FileIO;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.stream.javadsl.SourceQueueWithComplete;
import org.apache.pekko.util.ByteString;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Streams a stored matrix at the client's pace, byte for byte as the command line writes it. */
final class MatrixDownload {
    private static final String TEXT = "mtx";
    private static final String STORED = "stored";
    private static final List<String> FORMATS = List.of(TEXT, "npz", "petsc", STORED);
    private static final int CHUNK_BYTES = 1 << 16;

    /** A writer blocks while its client is slow, so writers have threads of their own. Further downloads wait. */
    private static final Executor WRITERS = writers(16);

    private static final Logger LOG = LoggerFactory.getLogger(MatrixDownload.class);

    private final String format;

    /** In the form that the request's {@code format} asks for. */
    MatrixDownload(Call call) {
        format = call.query().getOrDefault("format", TEXT);
        if (!FORMATS.contains(format)) {
            throw Problem.badRequest("format: " + Printable.quote(format) + " is no format of a matrix; choose from "
                    + String.join(", ", FORMATS));
        }
    }

    /** Damage that shows only after the status was sent breaks the connection, so the answer never looks whole. */
    HttpResponse of(Path file) throws IOException {
        tryOut(file);
        if (format.equals(STORED)) {
            return HttpResponse.create()
                    .withEntity(HttpEntities.create(
                            ContentTypes.APPLICATION_OCTET_STREAM,
                            Files.size(file),
                            FileIO.fromPath(file, CHUNK_BYTES)));
        }
        Source<ByteString, ?> bytes = Source.<ByteString>queue(1, OverflowStrategy.backpressure())
                .mapMaterializedValue(client -> CompletableFuture.runAsync(() -> send(file, client), WRITERS));
        ContentType type = format.equals(TEXT) ? ContentTypes.TEXT_PLAIN_UTF8 : ContentTypes.APPLICATION_OCTET_STREAM;
        return HttpResponse.create().withEntity(HttpEntities.createChunked(type, bytes));
    }

    /** Only integers can be beyond a format, and only the binary formats add them up or turn them into doubles. */
    private void tryOut(Path file) throws IOException {
        try (StoredMatrix matrix = StoredMatrix.open(file)) {
            if (matrix.shape().field() == Field.INTEGER && !format.equals(TEXT) && !format.equals(STORED)) {
                write(matrix, OutputStream.nullOutputStream());
            }
        } catch (BadInputException e) {
            throw Problem.badRequest("format: " + e.getMessage());
        }
    }

    private void send(Path file, SourceQueueWithComplete<ByteString> client) {
        try (StoredMatrix matrix = StoredMatrix.open(file)) {
            write(matrix, new BufferedOutputStream(new ToClient(client), CHUNK_BYTES));
            client.complete();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.info("A matrix's download broke off: {}", e.toString());
            client.fail(e);
        }
    }

    private void write(StoredMatrix matrix, OutputStream out) throws IOException {
        MatrixOutput.named("matrix." + format).write(matrix, matrix.symmetry(), out);
    }

    private static Executor writers(int threads) {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(threads, threads, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "gridrcm-download");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static final class ToClient extends OutputStream {
        private final SourceQueueWithComplete<ByteString> client;

        ToClient(SourceQueueWithComplete<ByteString> client) {
            this.client = client;
        }

        @Override
        public void write(int octet) throws IOException {
            write(new byte[] {(byte) octet}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            boolean taken = client.offer(ByteString.fromArray(bytes, offset, length))
                    .handle((result, failure) -> QueueOfferResult.enqueued().equals(result))
                    .toCompletableFuture()
                    .join();
            if (!taken) {
                throw new IOException("the client has gone");
            }
        }
    }
}
