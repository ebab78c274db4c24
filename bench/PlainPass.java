import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.graph.Graph;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Prints the median milliseconds of a sum over the index array, and of an ordering on one thread and on all. */
final class PlainPass {
    private static volatile int kept;

    private PlainPass() {}

    public static void main(String[] args) throws IOException {
        int repeat = Integer.parseInt(args[1]);
        try (MatrixFile matrix = MatrixFile.open(List.of(Input.of(Path.of(args[0]))), ReadOptions.defaults())) {
            Graph graph = Graph.from(matrix, Runtime.getRuntime().availableProcessors());
            int[] indices = IntStream.range(0, graph.vertices())
                    .flatMap(vertex -> IntStream.of(graph.neighbours(vertex)))
                    .toArray();
            Options oneThread = Options.defaults().withThreads(1);
            System.out.println(medianMillis(repeat, () -> sum(indices)));
            System.out.println(medianMillis(repeat, () -> Rcm.order(graph, oneThread).components()));
            System.out.println(medianMillis(repeat, () -> Rcm.order(graph).components()));
        }
    }

    private static int sum(int[] indices) {
        int sum = 0;
        for (int index : indices) {
            sum += index;
        }
        return sum;
    }

    private static double medianMillis(int repeat, IntSupplier work) {
        double[] millis = new double[repeat];
        for (int run = 0; run < repeat; run++) {
            long began = System.nanoTime();
            kept = work.getAsInt();
            millis[run] = (System.nanoTime() - began) / 1e6;
        }
        Arrays.sort(millis);
        return millis[repeat / 2];
    }
}
