package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** A job's operands in its request: one file as the body, several as multipart, or paths in the query. */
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

    /** Uploads the lists, and the matrices unless they lie under the data root. */
    static UploadBody of(Map<Operand, InputFiles> inputs, boolean dataRootPaths) throws IOException {
        Map<String, List<Input>> fields = new LinkedHashMap<>();
        StringBuilder query = new StringBuilder();
        for (Map.Entry<Operand, InputFiles> input : inputs.entrySet()) {
            Operand operand = input.getKey();
            if (dataRootPaths && operand.type() == Operand.Type.MATRIX) {
                query.append(pathsOf(operand.name() + "-path", input.getValue()));
            } else {
                fields.put(operand.name(), input.getValue().files());
            }
        }
        return inFields(fields, query.toString());
    }

    private static UploadBody inFields(Map<String, List<Input>> fields, String query) throws IOException {
        if (fields.isEmpty()) {
            return new UploadBody(query, BYTES, BodyPublishers.noBody());
        }
        List<Input> files = fields.values().iterator().next();
        if (fields.size() == 1 && files.size() == 1) {
            return new UploadBody(
                    query + parameter("name", files.get(0).name()),
                    BYTES,
                    BodyPublishers.ofFile(files.get(0).path()));
        }
        String boundary = "gridrcm-" + UUID.randomUUID();
        List<BodyPublisher> pieces = new ArrayList<>();
        for (Map.Entry<String, List<Input>> field : fields.entrySet()) {
            for (Input file : field.getValue()) {
                String name = Printable.of(file.name()).replaceAll("[\\\\\"]", "\\\\$0");
                pieces.add(BodyPublishers.ofString("--" + boundary + "\r\n"
                        + "Content-Disposition: form-data; name=\"" + field.getKey() + "\"; filename=\"" + name
                        + "\"\r\n"
                        + "Content-Type: " + BYTES + "\r\n\r\n"));
                pieces.add(BodyPublishers.ofFile(file.path()));
                pieces.add(BodyPublishers.ofString("\r\n"));
            }
        }
        pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        return new UploadBody(
                query,
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new)));
    }

    private static String pathsOf(String parameter, InputFiles matrix) {
        if (matrix.paths().contains(InputFiles.STANDARD_STREAM)) {
            throw new BadInputException("--data-root-paths: standard input (-) is no path under a data root");
        }
        return matrix.paths().stream().map(path -> parameter(parameter, path)).collect(Collectors.joining());
    }

    /** One more parameter of a query, with the ampersand before it. */
    static String parameter(String name, Object value) {
        return "&" + name + "=" + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }

    /** The operands' part of the request's query string, with an ampersand before each parameter. */
    String query() {
        return query;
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
}
