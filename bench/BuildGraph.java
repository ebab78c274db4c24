import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.graph.Graph;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;

/** Reads a matrix file into a graph on all cores, and prints how many bytes of heap the graph takes. */
final class BuildGraph {
    private BuildGraph() {}

    public static void main(String[] args) throws IOException {
        Graph graph = read(Path.of(args[0]));
        long withGraph = liveBytes();
        Reference.reachabilityFence(graph);
        graph = null;
        System.out.println(withGraph - liveBytes());
    }

    private static Graph read(Path file) throws IOException {
        try (MatrixFile matrix = MatrixFile.open(List.of(Input.of(file)), ReadOptions.defaults())) {
            return Graph.from(matrix, Runtime.getRuntime().availableProcessors());
        }
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
