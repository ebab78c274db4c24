package io.gridrcm.job.internal.order;

import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order that suits each kind of solver, by name. On a tie the earlier wins, since it is cheaper to find.
 *
 * @param iterative the narrower of the input and RCM, since the others cost more than a few products gain
 * @param lu where the orders have {@link Order#ata}
 */
public record BestOrders(
        String banded,
        String skyline,
        String direct,
        String iterative,
        @Nullable String lu) {
    /** What the input's own order is called. */
    public static final String INPUT = "input";

    /**
     * One order, and the seconds that it took to find. Scripts depend on these names, which are those of the JSON.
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
            return name.equals(Candidate.COLUMNS.name());
        }
    }

    static BestOrders of(List<Order> orders) {
        List<Order> quick = orders.stream()
                .filter(order -> List.of(INPUT, Method.RCM.toString()).contains(order.name()))
                .toList();
        List<Order> symmetric =
                orders.stream().filter(order -> !order.movesColumnsAlone()).toList();
        return new BestOrders(
                least(symmetric, Comparator.comparingInt(Order::bandwidth)),
                least(symmetric, Comparator.comparingLong(Order::profile)),
                least(
                        symmetric,
                        Comparator.comparingLong(order -> order.cholesky().nonzeros())),
                least(quick, Comparator.comparingInt(Order::bandwidth).thenComparingLong(Order::profile)),
                orders.get(0).ata() == null ? null : forLu(orders));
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
