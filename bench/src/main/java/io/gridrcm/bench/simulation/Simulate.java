package io.gridrcm.bench.simulation;

import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.formats.internal.generate.MatrixFamily;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;

/**
 * {@code Simulate SIDE REPEAT [GRID MICROS GBIT]} orders {@code stencil27 SIDE --shuffle} on a simulated grid, or with
 * none on one local thread. It prints the run of median time as JSON, with a checksum of the permutation.
 */
public final class Simulate {
    /** The smallest round size whose levels are wide enough to take every way of sorting. */
    private static final int WARM_UP_SIDE = 60;

    private static final int WARM_UP_RUNS = 5;
    private static final double NANOS = 1e9;
    private static final LongSupplier PROCESSOR_NANOS = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

    /** What an ordering took, and the checksum of its {@code oldOfNew}. */
    record Timed(Moment time, long messages, long bytes, long checksum) {}

    private interface Engine {
        Timed order(EntrySource matrix, int repeat) throws IOException;
    }

    /** Streams to the cells, so that no machine holds the whole graph. */
    private record Pattern(EntrySource entries) implements MatrixSource {
        @Override
        public Shape shape() {
            return new Shape(entries.rows(), entries.rows(), Field.PATTERN);
        }

        @Override
        public long expectedEntries() {
            return entries.expectedEntries();
        }

        @Override
        public void streamTo(MatrixSink sink, int threads) throws IOException {
            entries.streamTo(
                    (rows, columns, count, symmetric) -> {
                        try {
                            sink.accept(rows, columns, new long[0], count);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    },
                    1);
        }
    }

    private Simulate() {}

    public static void main(String[] args) throws IOException {
        Engine engine = args.length == 2 ? Simulate::locally : simulated(args[2], args[3], args[4]);
        int side = Integer.parseInt(args[0]);
        engine.order(mesh(Math.min(side, WARM_UP_SIDE)), WARM_UP_RUNS);
        Timed run = engine.order(mesh(side), Integer.parseInt(args[1]));
        System.out.printf(
                Locale.ROOT,
                "{\"seconds\": %f, \"computing\": %f, \"latency\": %f, \"transfer\": %f,"
                        + " \"messages\": %d, \"bytes\": %d, \"checksum\": %d}%n",
                run.time().nanos() / NANOS,
                run.time().computing() / NANOS,
                run.time().latency() / NANOS,
                run.time().transfer() / NANOS,
                run.messages(),
                run.bytes(),
                run.checksum());
    }

    static EntrySource mesh(int side) {
        return MatrixFamily.STENCIL27.matrix(String.valueOf(side), 0, 1).shuffled(1);
    }

    private static Engine simulated(String shape, String micros, String gigabits) {
        Network.Speed speed = new Network.Speed(Double.parseDouble(micros), Double.parseDouble(gigabits));
        return (matrix, repeat) -> onGrid(
                new SimulatedGrid(GridShape.parse(shape), GridTuning.DEFAULT, speed, PROCESSOR_NANOS), matrix, repeat);
    }

    static Timed locally(EntrySource matrix, int repeat) throws IOException {
        Graph graph = Graph.from(matrix, 1);
        List<Timed> runs = new ArrayList<>();
        while (runs.size() < repeat) {
            long began = PROCESSOR_NANOS.getAsLong();
            Permutation order =
                    Rcm.order(graph, Options.defaults().withThreads(1)).permutation();
            Moment time = Moment.START.afterComputing(PROCESSOR_NANOS.getAsLong() - began);

            runs.add(new Timed(time, 0, 0, checksumOf(order)));
        }
        return median(runs);
    }

    static Timed onGrid(SimulatedGrid grid, EntrySource source, int repeat) throws IOException {
        Workspace space = GridBackend.workspaceOn(grid);
        Matrix graph = Workspaces.access().loadGraph(space, new Pattern(source)).pattern();
        List<Timed> runs = new ArrayList<>();
        while (runs.size() < repeat) {
            Scope scope = space.scope();
            try (scope) {
                runs.add(time(grid, graph));
            }
        }
        return median(runs);
    }

    private static Timed time(SimulatedGrid grid, Matrix graph) {
        List<MatrixOrder> found = new ArrayList<>();
        Moment began = grid.now();
        GridFigures cost = Workspaces.backendOf(graph)
                .costOf(() -> found.add(MatrixOrder.of(graph, Options.defaults())))
                .orElseThrow();
        Moment time = grid.now().since(began);
        int[] newOfOld = DoubleStream.of(found.get(0).newOfOld().toArray(-1))
                .mapToInt(position -> (int) position)
                .toArray();
        return new Timed(time, cost.messages(), cost.bytes(), checksumOf(Permutation.wrapNewOfOld(newOfOld)));
    }

    private static Timed median(List<Timed> runs) {
        runs.sort(Comparator.comparingLong(run -> run.time().nanos()));
        return runs.get(runs.size() / 2);
    }

    private static long checksumOf(Permutation order) {
        int[] values = order.oldOfNew();
        CRC32 checksum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        checksum.update(bytes);
        return checksum.getValue();
    }
}
