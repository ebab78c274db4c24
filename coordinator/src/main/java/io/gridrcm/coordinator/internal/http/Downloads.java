package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.internal.source.Printable;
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

/** Answers with a file, or with what a blocking writer gives at the client's pace. */
final class Downloads {
    /** The format in which the store holds a result, which only our own client reads. */
    static final String STORED = "stored";

    private static final int CHUNK_BYTES = 1 << 16;

    /** A writer blocks while its client is slow, so writers have threads of their own. Further downloads wait. */
    private static final Executor WRITERS = writers(16);

    private static final Logger LOG = LoggerFactory.getLogger(Downloads.class);

    private Downloads() {}

    /** Fills an answer, and flushes. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The format that the request asks for, which is the first of those by default. */
    static String formatOf(Call call, String what, List<String> formats) {
        String format = call.query().getOrDefault("format", formats.get(0));
        if (!formats.contains(format)) {
            throw Problem.badRequest("format: " + Printable.quote(format) + " is no format of " + what
                    + "; choose from " + String.join(", ", formats));
        }
        return format;
    }

    static HttpResponse of(Path file) throws IOException {
        return HttpResponse.create()
                .withEntity(HttpEntities.create(
                        ContentTypes.APPLICATION_OCTET_STREAM, Files.size(file), FileIO.fromPath(file, CHUNK_BYTES)));
    }

    /** Damage that shows only after the status was sent breaks the connection, so the answer never looks whole. */
    static HttpResponse of(ContentType type, Content content) {
        Source<ByteString, ?> bytes = Source.<ByteString>queue(1, OverflowStrategy.backpressure())
                .mapMaterializedValue(client -> CompletableFuture.runAsync(() -> send(content, client), WRITERS));
        return HttpResponse.create().withEntity(HttpEntities.createChunked(type, bytes));
    }

    private static void send(Content content, SourceQueueWithComplete<ByteString> client) {
        try {
            content.writeTo(new BufferedOutputStream(new ToClient(client), CHUNK_BYTES));
            client.complete();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.info("A download broke off: {}", e.toString());
            client.fail(e);
        }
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
