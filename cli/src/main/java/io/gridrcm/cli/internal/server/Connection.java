package io.gridrcm.cli.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.job.internal.Stopwatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertPathValidatorException.BasicReason;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests to one server, and turns each failure into a line for the user: a {@link BadInputException} if the
 * request was at fault, an {@link UnavailableException} if it is worth another try, or else an {@link IOException}.
 */
final class Connection {
    static final Duration DEFAULT_RETRY_AFTER = Duration.ofSeconds(5);

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final long WATCH_MILLIS = 100;
    private static final int MAX_ANSWER_BYTES = 1 << 24;

    private final ServerAddress address;
    private final Credentials credentials;
    private final HttpClient client;

    Connection(ServerAddress address, @Nullable SSLContext trust, @Nullable String token) {
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_TIMEOUT);
        client = (trust == null ? builder : builder.sslContext(trust)).build();
        this.address = address;
        credentials = new Credentials(address, token);
    }

    ServerAddress address() {
        return address;
    }

    HttpRequest.Builder request(String pathAndQuery) {
        return HttpRequest.newBuilder(address.resolve(pathAndQuery));
    }

    /** Returns the answer's JSON. Gives up when {@code progress} stands still for the length of {@code silence}. */
    JsonNode json(HttpRequest.Builder request, Duration silence, DoubleSupplier progress) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        send(request, head -> collectInto(body), body, silence, progress);
        return parse(body);
    }

    /** Saves the answer in a file that exists. Gives up as {@link #json} does. */
    void save(HttpRequest.Builder request, Path file, Duration silence, DoubleSupplier progress) throws IOException {
        ByteArrayOutputStream problem = new ByteArrayOutputStream();
        BodyHandler<Object> handler = head -> head.statusCode() == 200
                ? BodySubscribers.mapping(
                        BodySubscribers.ofFile(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING),
                        path -> path)
                : BodySubscribers.mapping(collectInto(problem), nothing -> problem);
        send(request, handler, problem, silence, progress);
    }

    IOException notGridRcm(String evidence) {
        return new IOException(address + " does not answer like a GridRCM coordinator: " + evidence);
    }

    /** The handler puts the body of a refusal into {@code problem}. */
    private <T> void send(
            HttpRequest.Builder request,
            BodyHandler<T> handler,
            ByteArrayOutputStream problem,
            Duration silence,
            DoubleSupplier progress)
            throws IOException {
        HttpResponse<T> response = exchange(request, handler, silence, progress);
        if (response.statusCode() == 401 && credentials.learnFrom(response)) {
            problem.reset();
            response = exchange(request, handler, silence, progress);
        }
        check(response, problem);
    }

    /** The client's own timeout ends with the headers and ignores progress, so this watches the whole exchange. */
    private <T> HttpResponse<T> exchange(
            HttpRequest.Builder request, BodyHandler<T> handler, Duration silence, DoubleSupplier progress)
            throws IOException {
        Future<HttpResponse<T>> answer = client.sendAsync(credentials.sign(request), handler);
        try {
            Stopwatch still = new Stopwatch();
            double reached = 0;
            while (still.seconds() < silence.toSeconds()) {
                try {
                    return answer.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    double now = progress.getAsDouble();
                    if (now > reached) {
                        reached = now;
                        still = new Stopwatch();
                    }
                }
            }
            throw new UnavailableException(address + " was silent for " + silence.toSeconds() + " s", null);
        } catch (ExecutionException e) {
            throw new UnavailableException(describe(e), null);
        } catch (InterruptedException e) {
            throw Pause.interrupted();
        } finally {
            answer.cancel(true);
        }
    }

    private static BodySubscriber<Void> collectInto(ByteArrayOutputStream body) {
        return BodySubscribers.ofByteArrayConsumer(
                chunk -> chunk.filter(bytes -> body.size() < MAX_ANSWER_BYTES).ifPresent(body::writeBytes));
    }

    private void check(HttpResponse<?> response, ByteArrayOutputStream body) throws IOException {
        int status = response.statusCode();
        if (status / 100 == 2) {
            return;
        }
        String detail = parse(body).path("detail").asText("");
        String cause = detail.isEmpty() ? "HTTP status " + status : credentials.hideIn(detail);
        if (status == 507 || (status == 500 && response.request().method().equals("POST"))) {
            // The coordinator has judged the request, and would judge it so again.
            throw new IOException(address + ": " + cause);
        } else if (status == 429 || status >= 500) {
            throw new UnavailableException(address + ": " + cause, status == 429 ? retryAfter(response) : null);
        } else if (status == 401) {
            throw credentials.refused();
        } else if (status == 413 || (status == 400 && !detail.isEmpty())) {
            throw new BadInputException(address + ": " + cause);
        }
        throw detail.isEmpty() ? notGridRcm(cause) : new IOException(address + ": " + cause);
    }

    private static Duration retryAfter(HttpResponse<?> response) {
        return response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,6}"))
                .map(seconds -> Duration.ofSeconds(Math.max(1, Long.parseLong(seconds))))
                .orElse(DEFAULT_RETRY_AFTER);
    }

    /** What is not JSON has no fields. */
    private static JsonNode parse(ByteArrayOutputStream body) {
        try {
            return JobJson.MAPPER.readTree(body.toByteArray());
        } catch (IOException e) {
            return JobJson.MAPPER.missingNode();
        }
    }

    /** The client leaves most of its exceptions without a message. */
    private String describe(ExecutionException failure) {
        String reason = "no reason was given";
        boolean connected = true;
        for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                return "cannot reach " + address + ": the host is unknown";
            } else if (cause instanceof CertPathBuilderException
                    || (cause instanceof CertPathValidatorException invalid
                            && invalid.getReason() != BasicReason.EXPIRED)) {
                return "no trusted authority has signed the certificate of " + address + "; name one with --server-ca";
            } else if (cause instanceof CertificateException && cause.getCause() == null) {
                return "cannot trust " + address + ": " + cause.getMessage();
            } else if (connected
                    && (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException)) {
                connected = false;
                reason = "nothing accepts connections there";
            }
            reason = Objects.requireNonNullElse(cause.getMessage(), reason);
        }
        return (connected ? "got no whole answer from " : "cannot reach ") + address + ": "
                + credentials.hideIn(reason);
    }
}
