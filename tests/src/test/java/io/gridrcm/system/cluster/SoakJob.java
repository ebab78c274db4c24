package io.gridrcm.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.testing.TestGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** One job of the soak. Its number decides its graph, its grid and its kind. */
final class SoakJob {
    private static final List<String> GRIDS =
            List.of("", "grid=1x1&", "grid=1x2&", "grid=2x2&", "grid=3x1&", "grid=2x3&");
    private static final long POLL_MILLIS = 200;

    enum Kind {
        MATRIX_MARKET,
        GZIP,
        EDGE_LIST,
        METIS,
        DATA_ROOT,
        WIDE,
        BAD,
        CANCELLED
    }

    private final FaultyCluster cluster;
    private final Api api;
    private final int number;
    private final Kind kind;
    private final TestGraph graph;
    private final String grid;
    private final String key = UUID.randomUUID().toString();

    SoakJob(FaultyCluster cluster, int number) {
        this.cluster = cluster;
        this.number = number;
        api = cluster.api;
        kind = Kind.values()[number % Kind.values().length];
        graph = kind == Kind.WIDE ? Matrices.wideLevel(20_000 + number) : TestGraph.random(number);
        grid = GRIDS.get(new SplittableRandom(number).nextInt(GRIDS.size()));
    }

    /** Submits the job, waits for its end, and asserts that this is the right one. */
    Job run() throws IOException {
        String id = submit();
        if (kind == Kind.CANCELLED) {
            if (number % (2 * Kind.values().length) != kind.ordinal()) {
                Jvm.until(
                        "job " + id + " has left the queue",
                        POLL_MILLIS,
                        () -> patiently(() -> api.job(id)).state() != JobState.QUEUED);
            }
            patiently(() -> {
                api.cancel(id);
                return id;
            });
        }
        Jvm.until(
                "job " + id + " ends",
                POLL_MILLIS,
                () -> patiently(() -> api.job(id)).state().hasEnded());
        Job job = patiently(() -> api.job(id));
        String name = "job " + number + ", " + kind + ": " + job;
        switch (kind) {
            case CANCELLED -> assertThat(job.state()).as(name).isEqualTo(JobState.CANCELLED);
            case BAD -> assertThat(job.errorKind()).as(name).isEqualTo("bad-input");
            default -> assertThat(patiently(() -> api.oldOfNew(id))).as(name).isEqualTo(Matrices.localOldOfNew(graph));
        }
        assertThat(submit()).as("a repeat of " + name).isEqualTo(id);
        return job;
    }

    private String submit() throws IOException {
        String text = Matrices.text(graph);
        return switch (kind) {
            case MATRIX_MARKET, WIDE -> send(grid + "name=a.mtx", text);
            case GZIP -> send(grid + "name=a.mtx.gz", gzip(text));
            case EDGE_LIST -> send(grid + "format=edge-list", edgeList());
            case METIS -> send(grid + "format=metis", metis());
            case DATA_ROOT -> {
                Files.writeString(cluster.processes().dataRoot().resolve(number + ".mtx"), text);
                yield send(grid + "path=" + number + ".mtx", "");
            }
            case BAD -> send(grid + "name=bad.mtx", text + "1 x\n");
            case CANCELLED -> send("grid=2x2&repeat=1000", Matrices.text(Matrices.path(5000)));
        };
    }

    private String send(String query, String text) {
        return send(query, text.getBytes(UTF_8));
    }

    private String send(String query, byte[] file) {
        return patiently(() -> api.submit(query, file, key));
    }

    /** Repeats a request for as long as the coordinator is away. A wrong answer is no reason to. */
    private static <T> T patiently(Callable<T> request) {
        AtomicReference<T> answer = new AtomicReference<>();
        Jvm.until("the coordinator answers", POLL_MILLIS, () -> {
            try {
                answer.set(request.call());
                return true;
            } catch (IOException away) {
                return false;
            }
        });
        return answer.get();
    }

    /** A loop at every vertex keeps the isolated ones, so that the ids are the rows. */
    private String edgeList() {
        return "from,to\n"
                + IntStream.range(0, graph.rows())
                        .mapToObj(v -> v + "," + v + "\n")
                        .collect(Collectors.joining())
                + IntStream.range(0, graph.from().length)
                        .mapToObj(k -> graph.from()[k] + "," + graph.to()[k] + "\n")
                        .collect(Collectors.joining());
    }

    private String metis() {
        TestGraph both = graph.mirrored();
        StringBuilder lines = new StringBuilder();
        long ends = 0;
        for (int vertex = 0; vertex < graph.rows(); vertex++) {
            int own = vertex;
            List<String> neighbours = IntStream.range(0, both.from().length)
                    .filter(k -> both.from()[k] == own && both.to()[k] != own)
                    .mapToObj(k -> Integer.toString(both.to()[k] + 1))
                    .distinct()
                    .toList();
            ends += neighbours.size();
            lines.append(String.join(" ", neighbours)).append('\n');
        }
        return graph.rows() + " " + ends / 2 + "\n" + lines;
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}
