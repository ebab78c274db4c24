package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Ordering;
import io.gridrcm.ordering.Reorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The methods side by side on one matrix. Scripts depend on these names, which are those of the JSON.
 *
 * @param orders the input's own, and then one for each method
 */
public record Comparison(int rows, long edges, List<Order> orders, Best best, String format, List<String> warnings) {

    public static final String INPUT = "input";

    /** What can be compared. */
    public enum Candidate {
        RCM(Method.RCM, 0),
        REFINE(Method.RCM, Options.DEFAULT_EFFORT),
        SLOAN(Method.SLOAN, 0),
        AMD(Method.AMD, 0),
        ND(Method.ND, 0),
        FILL(Method.FILL, 0);

        private final Method method;
        private final int effort;

        Candidate(Method method, int effort) {
            this.method = method;
            this.effort = effort;
        }

        public static Candidate parse(String name) {
            return Stream.of(values())
                    .filter(candidate -> candidate.toString().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            Printable.quote(name) + " is no method; choose from " + Arrays.toString(values())));
        }

        /** The options of {@code order} that give it. */
        public String arguments() {
            return effort > 0 ? "--refine" : "--method " + method;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One order, and the seconds that it took to find. */
    public record Order(String name, int bandwidth, long profile, Cholesky cholesky, double seconds) {}

    /**
     * The order that suits each kind of solver. On a tie the earlier wins, since it is cheaper to find.
     *
     * @param iterative the narrower of the input and RCM, since the others cost more than a few products gain
     */
    public record Best(String banded, String skyline, String direct, String iterative) {}

    /** Orders the graph by each candidate, that many times, and tells the listener of each order as it is found. */
    public static List<Order> measure(
            Graph graph, Set<Candidate> candidates, Options shared, int repeat, Consumer<Order> listener) {
        List<Order> orders = new ArrayList<>(List.of(measure(INPUT, graph, Permutation.identity(graph.vertices()), 0)));
        listener.accept(orders.get(0));
        for (Candidate candidate : candidates) {
            Options options = shared.withMethod(candidate.method).withRefinement(candidate.effort);
            Stopwatch.Timed<Ordering> found = Stopwatch.medianOf(repeat, () -> Reorder.order(graph, options));
            Order order = measure(candidate.toString(), graph, found.result().permutation(), found.seconds());
            orders.add(order);
            listener.accept(order);
        }
        return orders;
    }

    public static Comparison of(Graph graph, List<Order> orders, MatrixFile file) {
        Comparator<Order> byBand = Comparator.comparingInt(Order::bandwidth).thenComparingLong(Order::profile);
        List<Order> quick = orders.stream()
                .filter(order -> List.of(INPUT, Candidate.RCM.toString()).contains(order.name()))
                .toList();
        Best best = new Best(
                least(orders, Comparator.comparingInt(Order::bandwidth)),
                least(orders, Comparator.comparingLong(Order::profile)),
                least(orders, Comparator.comparingLong(order -> order.cholesky().nonzeros())),
                least(quick, byBand));
        return new Comparison(
                graph.vertices(),
                graph.edges(),
                orders,
                best,
                file.format(),
                Warnings.of(file.warnings(), graph.wasSymmetrised()));
    }

    private static Order measure(String name, Graph graph, Permutation permutation, double seconds) {
        Envelope envelope = Envelope.of(graph, permutation);
        return new Order(name, envelope.bandwidth(), envelope.profile(), Cholesky.of(graph, permutation), seconds);
    }

    private static String least(List<Order> orders, Comparator<Order> cost) {
        return orders.stream()
                .reduce((earlier, later) -> cost.compare(later, earlier) < 0 ? later : earlier)
                .orElseThrow()
                .name();
    }
}
