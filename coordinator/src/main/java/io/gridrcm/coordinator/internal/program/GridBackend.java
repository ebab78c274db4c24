package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.Cells;
import io.gridrcm.coordinator.internal.operands.ReadByNodes;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.graph.internal.source.WrongGuessException;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.CloseMatrix;
import io.gridrcm.sparse.internal.operation.Free;
import io.gridrcm.sparse.internal.operation.OpenMatrix;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.operation.Reporting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The back end of a grid. Operations queue up until the program asks a question, and that batch is one task and one
 * superstep. The coordinator holds names and scalars, and the cells hold the data.
 */
public final class GridBackend implements Backend {
    /** Keeps a batch within a network frame. */
    private static final int MOST_QUEUED = 256;

    /** Bounds the entries in all cells' answers together. */
    private static final int MOST_ANSWERED = 1 << 19;

    private final Cells grid;
    private final List<Operation> queued = new ArrayList<>();

    private final AtomicLong reportsHeard = new AtomicLong();
    private long supersteps;

    private GridBackend(Cells grid) {
        this.grid = grid;
    }

    /** A workspace in those cells. There may be only one, and it ends with them. */
    public static Workspace workspaceOn(Cells grid) {
        return Workspaces.access().over(new GridBackend(grid));
    }

    @Override
    public void submit(Operation operation) {
        // Scopes free their handles while a failure unwinds, and must not meet the failed grid again.
        if (queued.size() >= MOST_QUEUED && !(operation instanceof Free)) {
            ask(operation);
        } else {
            queued.add(operation);
        }
    }

    @Override
    public List<int[]> ask(Operation question) {
        return send(question, Reporting.Reports.NONE);
    }

    @Override
    public List<int[]> ask(Reporting question, Reporting.Reports reports) {
        return send(question, reports);
    }

    /** Work that was queued earlier is left out, and all that the work queues counts. */
    @Override
    public Optional<GridFigures> costOf(Runnable work) {
        flush();
        long stepsBefore = supersteps;
        long reportsBefore = reportsHeard.get();
        grid.perform(new Task.StartMeter());
        work.run();
        flush();
        long steps = supersteps - stepsBefore;
        // Each cell gets a batch and answers it, and each report earns it a grant.
        long messages = (2 * steps + reportsHeard.get() - reportsBefore) * cells();
        return Optional.of(Figures.of(grid.plan(), grid.perform(new Task.ReadMeter()), steps, messages));
    }

    private void flush() {
        if (!queued.isEmpty()) {
            ask(queued.remove(queued.size() - 1));
        }
    }

    private List<int[]> send(Operation question, Reporting.Reports reports) {
        queued.add(question);
        Task.Compute batch = new Task.Compute(List.copyOf(queued));
        queued.clear();
        supersteps++;
        List<Outcome.Answer> answers = grid.perform(batch, (stage, items) -> {
            reportsHeard.incrementAndGet();
            reports.reached(stage, items);
        });
        return answers.stream().map(answer -> answer.data().values()).toList();
    }

    @Override
    public void load(int matrix, MatrixSource source, Duplicates duplicates) throws IOException {
        try {
            fill(matrix, source.presumed(), duplicates);
        } catch (WrongGuessException e) {
            fill(matrix, source, duplicates);
        }
    }

    @Override
    public boolean loadGraph(int matrix, MatrixSource pattern) throws IOException {
        Shape shape = pattern.shape().with(Field.PATTERN);
        ask(new OpenMatrix(matrix, shape, pattern.expectedEntries(), Duplicates.SUM, BlockBuilder.Form.GRAPH));
        feed(Inlets.asGraph(matrix), pattern);
        return CloseMatrix.wasSymmetrised(ask(new CloseMatrix(matrix)));
    }

    private void fill(int matrix, MatrixSource source, Duplicates duplicates) throws IOException {
        BlockBuilder.Form form = source.isSymmetric() ? BlockBuilder.Form.SYMMETRIC : BlockBuilder.Form.GENERAL;
        ask(new OpenMatrix(matrix, source.shape(), source.expectedEntries(), duplicates, form));
        feed(matrix, source);
        ask(new CloseMatrix(matrix));
    }

    private void feed(int inlet, MatrixSource source) throws IOException {
        if (source instanceof ReadByNodes files && grid instanceof Attempt nodes) {
            files.feed(nodes, inlet);
        } else {
            grid.feed(
                    cells -> source.streamTo(cells.matrix(inlet, source.shape().field()), grid.readers()));
        }
    }

    @Override
    public int cells() {
        return grid.plan().layout().shape().cells();
    }

    @Override
    public int chunkEntries() {
        return Math.min(
                grid.plan().tuning().chunkInts() / 2,
                MOST_ANSWERED / grid.plan().layout().shape().cells());
    }
}
