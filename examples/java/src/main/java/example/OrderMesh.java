package example;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Rcm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Orders a square mesh whose points are numbered at random, and measures its band before and after. */
public final class OrderMesh {
    private static final int SIDE = 100;

    private OrderMesh() {}

    public static void main(String[] args) {
        Graph graph = scrambledMesh();
        Permutation permutation = Rcm.order(graph).permutation();

        Envelope before = Envelope.of(graph);
        Envelope after = Envelope.of(graph, permutation);
        System.out.println("bandwidth " + before.bandwidth() + " -> " + after.bandwidth());
        System.out.println("profile " + before.profile() + " -> " + after.profile());
        System.out.println("row " + permutation.oldOf(0) + " comes first");
    }

    /** Lists each edge once, since the graph adds the mirror images. */
    private static Graph scrambledMesh() {
        int points = SIDE * SIDE;
        List<Integer> rowOfPoint = new ArrayList<>(IntStream.range(0, points).boxed().toList());
        Collections.shuffle(rowOfPoint, new Random(1));

        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        for (int point = 0; point < points; point++) {
            if (point % SIDE > 0) {
                rows.add(rowOfPoint.get(point));
                columns.add(rowOfPoint.get(point - 1));
            }
            if (point >= SIDE) {
                rows.add(rowOfPoint.get(point));
                columns.add(rowOfPoint.get(point - SIDE));
            }
        }
        return Graph.fromCoo(points, rows.build().toArray(), columns.build().toArray());
    }
}
