package io.gridrcm.cli.internal.grid;

import io.gridrcm.cli.internal.engine.InProcessEngine;
import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.job.internal.Report;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.internal.NoRoomError;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Computes on a grid of actors inside this process. */
public final class GridEngine extends InProcessEngine {
    private final GridShape shape;

    /** Without a shape, there is one cell. */
    public GridEngine(@Nullable GridShape shape) {
        this.shape = shape == null ? new GridShape(1, 1) : shape;
    }

    @Override
    public Report inWorkspace(int threads, Work work) throws IOException {
        try (InProcessGrid grid = new InProcessGrid(threads);
                Attempt cells = grid.start(shape, GridTuning.DEFAULT)) {
            return work.apply(GridBackend.workspaceOn(cells), shape.toString());
        } catch (AttemptFailedException e) {
            throw failure(e);
        }
    }

    private IOException failure(AttemptFailedException e) {
        if (e.neededBytes() > 0) {
            throw new NoRoomError(String.valueOf(e.getMessage()), e.neededBytes() * shape.cells());
        }
        if (e.isOutOfMemory()) {
            throw new OutOfMemoryError(e.getMessage());
        }
        return new IOException("the grid failed: " + e.getMessage(), e);
    }
}
