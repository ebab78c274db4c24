package io.gridrcm.formats.internal.spy;

import static java.util.Objects.requireNonNull;

import io.gridrcm.job.internal.Result;
import io.gridrcm.metrics.internal.Measures;
import java.io.IOException;
import java.util.List;

/** Draws a job's spy plot. */
public final class SpyResult {
    private SpyResult() {}

    public static byte[] toPng(Result result) throws IOException {
        if (result instanceof Result.OfBlocks blocks) {
            return SpyPlot.toPng(blocks.density(), blocks.division());
        }
        List<Measures> orders = ((Result.OfOrders) result).orders();
        return SpyPlot.toPng(
                orders.size() == 1
                        ? List.of(panel("input", orders.get(0)))
                        : List.of(panel("before", orders.get(0)), panel("after", orders.get(1))));
    }

    private static SpyPlot.Panel panel(String title, Measures order) {
        return new SpyPlot.Panel(title, requireNonNull(order.density()), order.envelope());
    }
}
