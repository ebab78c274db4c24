package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import io.gridrcm.sparse.internal.GridFigures;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Adds up the cells' costs for the report. */
final class Figures {
    private static final double NANOS = 1e9;

    private Figures() {}

    static GridFigures of(AttemptPlan plan, List<Outcome.Costs> costs, long supersteps, long coordinatorMessages) {

        GridShape shape = plan.layout().shape();
        List<GridFigures.CellLoad> cells = IntStream.range(0, shape.cells())
                .mapToObj(cell -> new GridFigures.CellLoad(
                        shape.rowOf(cell),
                        shape.columnOf(cell),
                        plan.nodeOf(cell),
                        costs.get(cell).entries(),
                        costs.get(cell).busyNanos() / NANOS,
                        costs.get(cell).work(),
                        costs.get(cell).messages(),
                        costs.get(cell).bytes()))
                .toList();
        DoubleSummaryStatistics busy = cells.stream()
                .mapToDouble(GridFigures.CellLoad::computationSeconds)
                .summaryStatistics();
        GridFigures.Breakdown waiting = means(costs, Outcome.Costs::waitingNanos);
        return new GridFigures(
                shape.toString(),
                supersteps + costs.get(0).supersteps(),
                coordinatorMessages
                        + costs.stream().mapToLong(Outcome.Costs::messages).sum(),
                costs.stream().mapToLong(Outcome.Costs::bytes).sum(),
                means(costs, Outcome.Costs::nanos),
                waiting,
                busy.getAverage(),
                waiting.total(),
                busy.getAverage() == 0 ? 1 : busy.getMax() / busy.getAverage(),
                cells);
    }

    private static GridFigures.Breakdown means(
            List<Outcome.Costs> costs, Function<Outcome.Costs, Map<Part, Long>> nanos) {
        List<Map<Part, Long>> cells = costs.stream().map(nanos).toList();
        return new GridFigures.Breakdown(
                meanSeconds(cells, Part.SEARCH_SPMSPV),
                meanSeconds(cells, Part.SEARCH_OTHER),
                meanSeconds(cells, Part.ORDERING_SPMSPV),
                meanSeconds(cells, Part.ORDERING_SORTING),
                meanSeconds(cells, Part.ORDERING_OTHER));
    }

    private static double meanSeconds(List<Map<Part, Long>> cells, Part part) {
        return cells.stream()
                        .mapToLong(cell -> cell.getOrDefault(part, 0L))
                        .average()
                        .orElse(0)
                / NANOS;
    }
}
