package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.ReadByNodes;
import io.gridrcm.formats.internal.operand.FileWeights;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Reads;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.MatrixSource;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Symmetry;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A matrix under the nodes' data root. One node surveys it, and then each reads a share. */
final class RootMatrix implements ReadByNodes, MatrixValues {
    private final RootFiles files;
    private final Outcome.Surveyed found;
    private final Set<String> warnings = new LinkedHashSet<>();

    RootMatrix(RootFiles files, RootFileTasks tasks, Reads reads) throws IOException, InterruptedException {
        this.files = files;
        found = (Outcome.Surveyed) tasks.inspect(idBytes -> new FileTask.Survey(files, idBytes, reads));
        warnings.addAll(found.warnings());
    }

    boolean hasOwnIds() {
        return found.ownIds();
    }

    @Override
    public Header header() {
        return found.header();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Shape shape() {
        return header().shape();
    }

    @Override
    public long expectedEntries() {
        return header().entries();
    }

    @Override
    public boolean isSymmetric() {
        return header().symmetry() == Symmetry.SYMMETRIC;
    }

    @Override
    public Result.OfMatrix load(Attempt grid, Workspace space) throws IOException {
        return new Result.OfMatrix(Workspaces.load(space, this, Duplicates.KEEP), header().symmetry());
    }

    @Override
    public void feed(Attempt grid, int matrix) {
        feed(grid, matrix, shape(), found.findings(), false);
    }

    /** The places of its entries, for which the nodes read no value. */
    ReadByNodes pattern() {
        return new View(false, false);
    }

    /** Its values are there only if the survey read them as a graph's. */
    ReadByNodes graph(boolean withValues) {
        return new View(withValues, true);
    }

    /** One node reads them, since a graph file has no shares. */
    Optional<MatrixSource> weights(Weighted what) {
        return header().weighs(what) ? Optional.of(new Weights(files, header(), what)) : Optional.empty();
    }

    private void feed(Attempt grid, int matrix, Shape shape, List<String> findings, boolean asGraph) {
        warnings.addAll(RootFileTasks.readSideBySide(
                grid,
                (share, shares) -> new FileTask.ReadValues(files, shape, findings, asGraph, matrix, share, shares),
                counts -> new FileTask.CheckValueCounts(files, findings, counts)));
    }

    private final class View implements ReadByNodes {
        private final boolean withValues;
        private final boolean asGraph;

        View(boolean withValues, boolean asGraph) {
            this.withValues = withValues;
            this.asGraph = asGraph;
        }

        @Override
        public Shape shape() {
            return withValues ? header().shape() : header().shape().with(Field.PATTERN);
        }

        @Override
        public long expectedEntries() {
            return header().entries();
        }

        @Override
        public boolean isSymmetric() {
            return withValues ? RootMatrix.this.isSymmetric() : header().symmetry() != Symmetry.GENERAL;
        }

        @Override
        public void feed(Attempt grid, int matrix) {
            RootMatrix.this.feed(grid, matrix, shape(), withValues ? found.findings() : List.of(), asGraph);
        }
    }

    private record Weights(RootFiles files, Header graph, Weighted what) implements ReadByNodes {
        @Override
        public Shape shape() {
            return FileWeights.shapeOf(graph.shape().rows(), what);
        }

        @Override
        public long expectedEntries() {
            return what == Weighted.EDGES ? graph.entries() : shape().rows();
        }

        @Override
        public void feed(Attempt grid, int matrix) {
            RootFileTasks.ask(grid, new FileTask.ReadWeights(files, what, shape().rows(), matrix));
        }
    }
}
