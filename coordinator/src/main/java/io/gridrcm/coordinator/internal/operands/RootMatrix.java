package io.gridrcm.coordinator.internal.operands;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.formats.internal.operand.FileWeights;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.OperandSource;
import io.gridrcm.job.internal.View;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import io.gridrcm.sparse.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A matrix under the data root of a grid's nodes. One of them surveys its values, and then each reads a share. */
final class RootMatrix implements OperandSource {
    private final Attempt grid;
    private final RootFiles files;
    private final Set<String> warnings = new LinkedHashSet<>();
    private Outcome.Surveyed found;

    /** Takes the survey of its pattern. */
    RootMatrix(Attempt grid, RootFiles files, Outcome.Surveyed found) {
        this.grid = grid;
        this.files = files;
        this.found = found;
        warnings.addAll(found.warnings());
    }

    @Override
    public Header header() {
        return found.header();
    }

    @Override
    public MatrixSource entries(View view) {
        if (view.isOfWeights()) { // one node reads them, since a graph file has no shares
            Shape shape = FileWeights.shapeOf(header().shape().rows(), view);
            return new ReadByNodes(
                    shape,
                    view == View.EDGE_WEIGHTS ? header().entries() : shape.rows(),
                    false,
                    (cells, matrix) -> RootFileTasks.ask(
                            cells, new FileTask.ReadShare(files, view, List.of(), matrix, shape, 0, 1)));
        }
        if (!view.isOfValues()) {
            return inShares(
                    view, header().shape().with(Field.PATTERN), header().symmetry() != Symmetry.GENERAL, List.of());
        }
        found = (Outcome.Surveyed) RootFileTasks.ask(grid, new FileTask.Survey(files, view, Long.MAX_VALUE));
        warnings.addAll(found.warnings());
        return inShares(view, header().shape(), header().symmetry() == Symmetry.SYMMETRIC, found.findings());
    }

    @Override
    public String format() {
        return found.format();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private ReadByNodes inShares(View view, Shape shape, boolean symmetric, List<String> findings) {
        return new ReadByNodes(shape, header().entries(), symmetric, (cells, matrix) -> {
            int shares = cells.plan().hosts().size();
            readSideBySide(
                    IntStream.range(0, shares)
                            .mapToObj(share ->
                                    new FileTask.ReadShare(files, view, findings, matrix, shape, share, shares))
                            .toList(),
                    findings);
        });
    }

    /** Each node reads its share, and one checks their counts. */
    private void readSideBySide(List<FileTask.ReadShare> shares, List<String> findings) {
        List<Outcome.Read> reads = grid.performOnNodes(shares).stream()
                .map(answer -> (Outcome.Read) RootFileTasks.accepted(answer))
                .toList();
        List<Long> counts = IntStream.range(0, reads.get(0).counts().size())
                .mapToObj(file -> reads.stream()
                        .mapToLong(read -> read.counts().get(file))
                        .sum())
                .toList();
        RootFileTasks.ask(grid, new FileTask.CheckCounts(files, findings, counts));
        reads.forEach(read -> warnings.addAll(read.warnings()));
    }
}
