import io.gridrcm.formats.internal.generate.MatrixFamily;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Rcm;
import java.io.IOException;
import java.util.Locale;

/** Builds a 27-point stencil of the given side in memory, orders it, and prints a report shaped like the command's. */
final class HugeGraph {
    private HugeGraph() {}

    public static void main(String[] args) throws IOException {
        long began = System.nanoTime();
        int threads = Runtime.getRuntime().availableProcessors();
        Graph graph = Graph.from(MatrixFamily.STENCIL27.matrix(args[0], 0, 0), threads);
        long built = System.nanoTime();
        Permutation permutation = Rcm.order(graph).permutation();
        long ordered = System.nanoTime();
        System.out.printf(
                Locale.ROOT,
                """
                {"rows": %d, "edges": %d, "after": {"bandwidth": %d}, "seconds": {"read": %f, "order": %f}}
                """,
                graph.vertices(),
                graph.edges(),
                Envelope.of(graph, permutation).bandwidth(),
                (built - began) / 1e9,
                (ordered - built) / 1e9);
    }
}
