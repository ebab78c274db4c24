import io.gridrcm.cut.Partition;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.graph.Graph;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Progress;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.ordering.internal.fill.ColumnPattern;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.graph.internal.source.MatrixSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Times the orders for a factor, and partitions, in one JVM: {@code FOLDER WARM_UP_SECONDS RUNS SECONDS FILE...}. A
 * task's time is the least of that many runs, or of those that begin within that many seconds.
 *
 * <p>It prints the file's position, the task and its time, a line each. The folder gets each result, and each file's
 * shape and entries, as big-endian ints, so that someone else judges them.
 */
final class Factoring {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final double IMBALANCE = 0.03;

    private Factoring() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        List<String> files = List.of(args).subList(4, args.length);
        long began = System.nanoTime();
        for (int k = 0; secondsSince(began) < Double.parseDouble(args[1]); k++) {
            try (MatrixFile file = open(files.get(k % files.size()))) {
                tasksOf(file).values().forEach(Supplier::get);
            }
        }
        for (int k = 0; k < files.size(); k++) {
            try (MatrixFile file = open(files.get(k))) {
                write(folder.resolve(k + ".entries"), shapeAndEntries(FileMatrix.patternOf(file)));
                for (Map.Entry<String, Supplier<int[]>> task : tasksOf(file).entrySet()) {
                    Path result = folder.resolve(k + "." + task.getKey());
                    double seconds =
                            time(task.getValue(), Integer.parseInt(args[2]), Double.parseDouble(args[3]), result);
                    System.out.println(k + " " + task.getKey() + " " + seconds);
                }
            }
        }
    }

    private static MatrixFile open(String file) throws IOException {
        return MatrixFiles.access().openAnyShape(List.of(Input.of(Path.of(file))), ReadOptions.defaults());
    }

    /** A square matrix has a graph, and one whose pattern is not symmetric has its columns ordered. */
    private static Map<String, Supplier<int[]>> tasksOf(MatrixFile file) throws IOException {
        Map<String, Supplier<int[]>> tasks = new LinkedHashMap<>();
        MatrixSource pattern = FileMatrix.patternOf(file);
        if (pattern.shape().rows() == pattern.shape().columns()) {
            Graph graph = Graph.from(file, THREADS);
            for (Method method : List.of(Method.AMD, Method.ND, Method.FILL)) {
                tasks.put(
                        method.toString(),
                        () -> Reorder.order(graph, method).permutation().oldOfNew());
            }
            IntStream.of(2, 16, 64)
                    .filter(parts -> parts <= graph.vertices())
                    .forEach(parts -> tasks.put("parts-" + parts, () -> partOf(graph, parts)));
            if (!graph.wasSymmetrised()) {
                return tasks;
            }
        }
        ColumnPattern columns = ColumnPattern.of(pattern, THREADS);
        tasks.put("columns", () -> columns.order(Progress.NONE).oldOfNew());
        return tasks;
    }

    private static int[] partOf(Graph graph, int parts) {
        try (Workspace space = Workspace.onThreads(THREADS)) {
            Partition found = Partition.of(space.matrix(graph), parts, IMBALANCE);
            return DoubleStream.of(found.partOf().toArray(-1))
                    .mapToInt(part -> (int) part)
                    .toArray();
        }
    }

    private static double time(Supplier<int[]> task, int runs, double budget, Path file) throws IOException {
        long began = System.nanoTime();
        int[] result = task.get();
        double least = secondsSince(began);
        for (int run = 1; run < runs && secondsSince(began) < budget; run++) {
            long start = System.nanoTime();
            result = task.get();
            least = Math.min(least, secondsSince(start));
        }
        write(file, result);
        return least;
    }

    private static int[] shapeAndEntries(MatrixSource pattern) throws IOException {
        IntStream.Builder pairs =
                IntStream.builder().add(pattern.shape().rows()).add(pattern.shape().columns());
        pattern.streamTo(
                (rows, columns, words, count) ->
                        IntStream.range(0, count).forEach(k -> pairs.add(rows[k]).add(columns[k])),
                1);
        return pairs.build().toArray();
    }

    private static void write(Path file, int[] numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(numbers.length, Integer.BYTES));
        bytes.asIntBuffer().put(numbers);
        Files.write(file, bytes.array());
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
