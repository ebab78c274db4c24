package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.formats.internal.report.GridFigures;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds up the cells' costs for the report. */
final class Figures {
    private static final double NANOS = 1e9;

    private Figures() {}

    static GridFigures of(
            AttemptPlan plan,
            List<Outcome.Sealed> blocks,
            List<Outcome.Costs> costs,
            long supersteps,
            long coordinatorMessages) {
        GridShape shape = plan.layout().shape();
        List<GridFigures.CellLoad> cells = IntStream.range(0, shape.cells())
                .mapToObj(cell -> new GridFigures.CellLoad(
                        shape.rowOf(cell),
                        shape.columnOf(cell),
                        plan.nodeOf(cell),
                        blocks.get(cell).entries(),
                        costs.get(cell).busyNanos() / NANOS,
                        costs.get(cell).work(),
                        costs.get(cell).messages(),
                        costs.get(cell).bytes()))
                .toList();
        DoubleSummaryStatistics busy = cells.stream()
                .mapToDouble(GridFigures.CellLoad::computationSeconds)
                .summaryStatistics();
        double elapsed = Stream.of(Part.values())
                .mapToDouble(part -> meanSeconds(costs, part))
                .sum();
        return new GridFigures(
                shape.toString(),
                supersteps,
                coordinatorMessages
                        + costs.stream().mapToLong(Outcome.Costs::messages).sum(),
                costs.stream().mapToLong(Outcome.Costs::bytes).sum(),
                new GridFigures.Breakdown(
                        meanSeconds(costs, Part.SEARCH_SPMSPV),
                        meanSeconds(costs, Part.SEARCH_OTHER),
                        meanSeconds(costs, Part.ORDERING_SPMSPV),
                        meanSeconds(costs, Part.ORDERING_SORTING),
                        meanSeconds(costs, Part.ORDERING_OTHER)),
                busy.getAverage(),
                Math.max(0, elapsed - busy.getAverage()),
                busy.getAverage() == 0 ? 1 : busy.getMax() / busy.getAverage(),
                cells);
    }

    private static double meanSeconds(List<Outcome.Costs> costs, Part part) {
        return costs.stream()
                        .mapToLong(cell -> cell.nanos().getOrDefault(part, 0L))
                        .average()
                        .orElse(0)
                / NANOS;
    }
}
