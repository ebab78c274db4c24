package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.queue.KeyReusedException;
import io.gridrcm.coordinator.internal.queue.QueueFullException;
import io.gridrcm.coordinator.internal.store.DiskFullException;
import io.gridrcm.formats.internal.source.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.HttpCharsets;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.StatusCode;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RetryAfter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request's failure, which the client gets as {@code application/problem+json}. */
final class Problem extends RuntimeException {
    private static final ContentType JSON = MediaTypes.applicationWithFixedCharset("problem+json", HttpCharsets.UTF_8)
            .toContentType();
    private static final long RETRY_SECONDS = 5;
    private static final Logger LOG = LoggerFactory.getLogger(Problem.class);

    record Body(String title, int status, String detail) {}

    private final StatusCode status;
    private final List<HttpHeader> headers;

    Problem(StatusCode status, String detail, HttpHeader... headers) {
        super(Printable.of(detail), null, false, false);
        this.status = status;
        this.headers = List.of(headers);
    }

    static Problem badRequest(String detail) {
        return new Problem(StatusCodes.BAD_REQUEST, detail);
    }

    static Problem tooLarge(long maxBytes) {
        return new Problem(
                StatusCodes.CONTENT_TOO_LARGE,
                "the body has more than the " + maxBytes + " bytes that this server takes");
    }

    /** Reads part of a request with a parser that throws {@link IllegalArgumentException}. */
    static <T> T parsing(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw badRequest(String.valueOf(e.getMessage()));
        }
    }

    /** What the client may know of an exception. The log gets the whole of an unexpected one. */
    static Problem of(Throwable thrown) {
        String detail = "the server failed; its log has the cause";
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem problem) {
                return problem;
            } else if (cause instanceof QueueFullException) {
                return new Problem(
                        StatusCodes.TOO_MANY_REQUESTS,
                        String.valueOf(cause.getMessage()),
                        RetryAfter.create(RETRY_SECONDS));
            } else if (cause instanceof DiskFullException) {
                LOG.warn("A submission was refused, as the disk is full");
                return new Problem(StatusCodes.INSUFFICIENT_STORAGE, String.valueOf(cause.getMessage()));
            } else if (cause instanceof KeyReusedException) {
                return new Problem(
                        StatusCodes.UNPROCESSABLE_CONTENT, Submissions.KEY_HEADER + ": " + cause.getMessage());
            } else if (cause instanceof IOException io) {
                detail = "the job store failed: " + withoutPaths(io);
            }
        }
        LOG.error("A request failed", thrown);
        return new Problem(StatusCodes.INTERNAL_SERVER_ERROR, detail);
    }

    HttpResponse toResponse() {
        Body body = new Body(status.reason(), status.intValue(), String.valueOf(getMessage()));
        return Responses.json(JSON, body).withStatus(status).addHeaders(headers);
    }

    private static String withoutPaths(IOException e) {
        String reason = e instanceof FileSystemException failed ? Printable.reason(failed) : e.getMessage();
        return reason == null || reason.contains(File.separator) ? "the server's log has the cause" : reason;
    }
}
