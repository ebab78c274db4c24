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
                        () -> api.job(id).state() != JobState.QUEUED);
            }
            assertThat(api.delete(id)).isTrue();
        }
        Jvm.until("job " + id + " ends", POLL_MILLIS, () -> api.job(id).state().hasEnded());
        Job job = api.job(id);
        String name = "job " + number + ", " + kind + ": " + job;
        switch (kind) {
            case CANCELLED -> assertThat(job.state()).as(name).isEqualTo(JobState.CANCELLED);
            case BAD -> assertThat(job.errorKind()).as(name).isEqualTo("bad-input");
            default -> assertThat(api.oldOfNew(id)).as(name).isEqualTo(Matrices.localOldOfNew(graph));
        }
        return job;
    }

    private String submit() throws IOException {
        String text = Matrices.text(graph);
        return switch (kind) {
            case MATRIX_MARKET, WIDE -> api.submit(grid + "name=a.mtx", text);
            case GZIP -> api.submit(grid + "name=a.mtx.gz", gzip(text));
            case EDGE_LIST -> api.submit(grid + "format=edge-list", edgeList());
            case METIS -> api.submit(grid + "format=metis", metis());
            case DATA_ROOT -> {
                Files.writeString(cluster.processes().dataRoot().resolve(number + ".mtx"), text);
                yield api.submit(grid + "path=" + number + ".mtx", "");
            }
            case BAD -> api.submit(grid + "name=bad.mtx", text + "1 x\n");
            case CANCELLED -> api.submit("grid=2x2&repeat=1000", Matrices.text(Matrices.path(5000)));
        };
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
