package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.io.Printable;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** The matrix in a request for an ordering: one file as the body, several as multipart, or paths and no body. */
final class UploadBody implements BodyPublisher {
    private static final String BYTES = "application/octet-stream";

    private final String query;
    private final String contentType;
    private final BodyPublisher body;
    private final String key = UUID.randomUUID().toString();
    private final AtomicLong sent = new AtomicLong();

    private UploadBody(String query, String contentType, BodyPublisher body) {
        this.query = query;
        this.contentType = contentType;
        this.body = body;
    }

    static UploadBody ofFiles(List<Input> files) throws IOException {
        if (files.size() == 1) {
            Input file = files.get(0);
            return new UploadBody(parameter("name", file.name()), BYTES, BodyPublishers.ofFile(file.path()));
        }
        String boundary = "gridrcm-" + UUID.randomUUID();
        List<BodyPublisher> pieces = new ArrayList<>();
        for (Input file : files) {
            String name = Printable.of(file.name()).replaceAll("[\\\\\"]", "\\\\$0");
            pieces.add(BodyPublishers.ofString("--" + boundary + "\r\n"
                    + "Content-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n"
                    + "Content-Type: " + BYTES + "\r\n\r\n"));
            pieces.add(BodyPublishers.ofFile(file.path()));
            pieces.add(BodyPublishers.ofString("\r\n"));
        }
        pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        return new UploadBody(
                "",
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new)));
    }

    static UploadBody ofDataRootPaths(List<Path> paths) {
        if (paths.contains(MatrixInputs.STANDARD_STREAM)) {
            throw new BadInputException("--data-root-paths: standard input (-) is no path under a data root");
        }
        String query =
                paths.stream().map(path -> parameter("path", path.toString())).collect(Collectors.joining());
        return new UploadBody(query, BYTES, BodyPublishers.noBody());
    }

    /** The request's query string, with its question mark. */
    String query(JobOptions options) {
        StringBuilder parameters = new StringBuilder();
        JobQuery.of(options).forEach((name, value) -> parameters.append(parameter(name, value)));
        return parameters.append(query).toString().replaceFirst("^&", "?");
    }

    /** Tells the server that a second request with this body asks for no second job. */
    String key() {
        return key;
    }

    String contentType() {
        return contentType;
    }

    /** How much of the body the latest request has taken, from 0 to 1. */
    double shareSent() {
        return contentLength() == 0 ? 1 : (double) sent.get() / contentLength();
    }

    @Override
    public long contentLength() {
        return body.contentLength();
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> connection) {
        sent.set(0);
        body.subscribe(new Flow.Subscriber<>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                connection.onSubscribe(subscription);
            }

            @Override
            public void onNext(ByteBuffer bytes) {
                sent.addAndGet(bytes.remaining());
                connection.onNext(bytes);
            }

            @Override
            public void onError(Throwable failure) {
                connection.onError(failure);
            }

            @Override
            public void onComplete() {
                connection.onComplete();
            }
        });
    }

    private static String parameter(String name, String value) {
        return "&" + name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
