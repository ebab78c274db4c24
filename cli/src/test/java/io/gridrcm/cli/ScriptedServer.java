package io.gridrcm.cli;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A server on loopback that gives prepared answers in turn, and repeats the last. */
final class ScriptedServer implements AutoCloseable {
    private final HttpServer server;
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    record Request(
            String line,
            @Nullable String authorization,
            @Nullable String key,
            String body) {}

    ScriptedServer(HttpHandler... answers) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(new Request(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    exchange.getRequestHeaders().getFirst("Idempotency-Key"),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
            answers[Math.min(requests.size(), answers.length) - 1].handle(exchange);
            exchange.close();
        });
        server.start();
    }

    static HttpHandler answer(int status, String body) {
        return exchange -> send(exchange, status, body, 0);
    }

    /** Promises more than it sends. */
    static HttpHandler cutOff(String body) {
        return exchange -> {
            send(exchange, 200, body, 1);
            throw new IOException("the connection breaks here");
        };
    }

    static HttpHandler job(Job job) throws IOException {
        return answer(200, JobJson.MAPPER.writeValueAsString(job));
    }

    List<String> lines() {
        return requests.stream().map(Request::line).toList();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<Request> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void send(HttpExchange exchange, int status, String body, int missingBytes) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        if (status == 429) {
            exchange.getResponseHeaders().set("Retry-After", "1");
        }
        exchange.sendResponseHeaders(status, bytes.length + missingBytes);
        exchange.getResponseBody().write(bytes);
        exchange.getResponseBody().flush();
    }
}
