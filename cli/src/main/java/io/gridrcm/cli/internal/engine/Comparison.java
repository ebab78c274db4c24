package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.graph.Graph;
import io.gridrcm.metrics.Cholesky;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods side by side on one matrix. Scripts depend on these names, which are those of the JSON.
 *
 * @param orders the input's own, and then one for each method
 */
public record Comparison(int rows, long edges, List<Order> orders, Best best, String format, List<String> warnings) {

    public static final String INPUT = "input";

    /** What can be compared. */
    public enum Candidate {
        RCM,
        REFINE,
        SLOAN,
        AMD,
        ND,
        FILL,
        COLUMNS;

        public static Candidate parse(String name) {
            return Stream.of(values())
                    .filter(candidate -> candidate.toString().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            Printable.quote(name) + " is no method; choose from " + Arrays.toString(values())));
        }

        /** The options of {@code order} that give it. */
        public String arguments() {
            return this == REFINE || this == COLUMNS ? "--" + this : "--method " + this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One order, and the seconds that it took to find.
     *
     * @param ata the factor of {@code A^T A} with the columns in this order, which bounds an LU under any row pivoting
     */
    public record Order(
            String name,
            int bandwidth,
            long profile,
            Cholesky cholesky,
            @Nullable Cholesky ata,
            double seconds) {
        boolean movesColumnsAlone() {
            return name.equals(Candidate.COLUMNS.toString());
        }
    }

    /**
     * The order that suits each kind of solver. On a tie the earlier wins, since it is cheaper to find.
     *
     * @param iterative the narrower of the input and RCM, since the others cost more than a few products gain
     * @param lu where the orders have {@link Order#ata}
     */
    public record Best(
            String banded,
            String skyline,
            String direct,
            String iterative,
            @Nullable String lu) {}

    public static Comparison of(Graph graph, List<Order> orders, MatrixFile file) {
        Comparator<Order> byBand = Comparator.comparingInt(Order::bandwidth).thenComparingLong(Order::profile);
        List<Order> quick = orders.stream()
                .filter(order -> List.of(INPUT, Candidate.RCM.toString()).contains(order.name()))
                .toList();
        List<Order> symmetric =
                orders.stream().filter(order -> !order.movesColumnsAlone()).toList();
        Best best = new Best(
                least(symmetric, Comparator.comparingInt(Order::bandwidth)),
                least(symmetric, Comparator.comparingLong(Order::profile)),
                least(
                        symmetric,
                        Comparator.comparingLong(order -> order.cholesky().nonzeros())),
                least(quick, byBand),
                orders.get(0).ata() == null ? null : forLu(orders));
        return new Comparison(
                graph.vertices(),
                graph.edges(),
                orders,
                best,
                file.format(),
                Warnings.of(file.warnings(), graph.wasSymmetrised()));
    }

    /** One dense row fills {@code A^T A} under every order, so an order must not lose to columns on either factor. */
    private static String forLu(List<Order> orders) {
        long mostFill = orders.stream()
                .filter(Order::movesColumnsAlone)
                .mapToLong(order -> order.cholesky().nonzeros())
                .findAny()
                .orElse(Long.MAX_VALUE);
        return least(
                orders.stream()
                        .filter(order -> order.cholesky().nonzeros() <= mostFill)
                        .toList(),
                Comparator.comparingLong(
                        order -> Objects.requireNonNull(order.ata()).nonzeros()));
    }

    private static String least(List<Order> orders, Comparator<Order> cost) {
        return orders.stream()
                .reduce((earlier, later) -> cost.compare(later, earlier) < 0 ? later : earlier)
                .orElseThrow()
                .name();
    }
}
