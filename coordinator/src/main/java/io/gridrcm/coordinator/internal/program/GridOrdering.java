package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.Cells;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.ordering.internal.search.StartSearch;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.internal.GridFigures;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Orders the matrix in the cells once, and leaves the positions there.
 *
 * <p>Most matrices are connected, so it begins by sweeping the first component. Only if vertices are left does it find
 * all components, at once. The small ones are then ordered whole on single cells, and the large ones swept in turn.
 */
final class GridOrdering {
    private static final int NO_VERTEX = -1;
    private static final int MAX_WAVES = 32;

    private final Cells grid;
    private final Layout layout;
    private final GridProgress progress;
    private final StartSearch search = new StartSearch();
    private int components;
    private int pseudoDiameter;
    private int sweeps;
    private long entries;
    private long ordered;
    private long steps;
    private long sweepSupersteps;
    private final AtomicLong grants = new AtomicLong();

    GridOrdering(Cells grid, GridProgress progress) {
        this.grid = grid;
        this.layout = grid.plan().layout();
        this.progress = progress;
    }

    GridMatrix.Ordered run(Options options, List<Outcome.Sealed> blocks) {
        boolean whole = layout.shape().cells() == 1;
        if ((options.needsOneMachine() || options.method().reducesFill()) && !whole) {
            throw new IllegalArgumentException(
                    "sweeps alone do not give this order, so it needs a 1x1 grid, not " + layout.shape());
        }
        Start start = options.start();
        entries = blocks.stream().mapToLong(Outcome.Sealed::entries).sum();
        long began = System.nanoTime();
        perform(new Task.Begin());
        if (whole) {
            components = note(perform(new Task.OrderWhole(start.toString(), options.method(), options.refinement())));
        } else if (layout.vertices() > 0) {
            orderBySupersteps(start);
        }
        List<Outcome.Costs> costs = perform(new Task.Finish(!whole && options.method() == Method.RCM));
        double seconds = (System.nanoTime() - began) / 1e9;
        long coordinatorMessages = (2 * steps + grants.get()) * costs.size();
        GridFigures figures = Figures.of(grid.plan(), costs, steps - sweeps + sweepSupersteps, coordinatorMessages);
        return new GridMatrix.Ordered(components, pseudoDiameter, seconds, figures);
    }

    private void orderBySupersteps(Start start) {
        boolean given = start instanceof Start.Vertex;
        int first = start instanceof Start.Vertex vertex ? vertex.index() : nextSeed();
        if (first != NO_VERTEX) {
            orderComponent(given ? Start.Rule.MIN_DEGREE : start.rule(), first);
        }
        if (ordered == layout.vertices()) {
            components = 1;
            return;
        }
        List<Outcome.Components> found = perform(new Task.FindComponents(first, given));
        components = found.stream().mapToInt(Outcome.Components::count).sum();
        orderSmall(
                start.rule(),
                found.stream().mapToLong(Outcome.Components::entriesInSmall).sum());
        for (int seed = nextSeed(); seed != NO_VERTEX; seed = nextSeed()) {
            orderComponent(start.rule(), seed);
        }
    }

    private void orderComponent(Start.Rule rule, int seed) {
        int size = layout.vertices();
        for (search.begin(rule, seed); !search.isDone(); ) {
            GridSweep swept = sweep(
                    new Task.Sweep(search.root(), search.needsLabels(), size, search.farVerticesWanted(), entries));
            size = swept.visited();
            if (search.record(swept)) {
                perform(new Task.Keep());
            }
        }
        ordered += size;
    }

    private GridSweep sweep(Task.Sweep task) {
        boolean labelled = task.labelled();
        int sweep = ++sweeps;
        long before = ordered;
        steps++;
        progress.sweeping(sweep, 0, before, labelled);
        List<Outcome.Swept> parts = grid.perform(task, (level, visited) -> {
            grants.incrementAndGet();
            progress.sweeping(sweep, level, before + visited, labelled);
        });
        GridSweep swept = GridSweep.reduce(parts, task.farVertices());
        sweepSupersteps += swept.supersteps();
        pseudoDiameter = Math.max(pseudoDiameter, swept.depth());
        return swept;
    }

    private void orderSmall(Start.Rule rule, long entriesInSmall) {
        long entriesPerWave =
                (long) grid.plan().tuning().waveEntries() * layout.shape().cells();
        int waves = (int) Math.min(MAX_WAVES, (entriesInSmall + entriesPerWave - 1) / entriesPerWave);
        for (int wave = 0; wave < waves; wave++) {
            note(perform(new Task.OrderSmall(rule, wave, waves)));
        }
    }

    /** Takes in the depth that the local kernel found, and returns how many components it met. */
    private int note(List<Outcome.Ordered> parts) {
        parts.forEach(part -> pseudoDiameter = Math.max(pseudoDiameter, part.depth()));
        return parts.stream().mapToInt(Outcome.Ordered::components).sum();
    }

    private int nextSeed() {
        long key = perform(new Task.FindSeed()).stream()
                .mapToLong(Outcome.Seed::key)
                .min()
                .orElseThrow();
        return key == Keys.NONE ? NO_VERTEX : Keys.vertex(key);
    }

    private <R extends Outcome> List<R> perform(Task<R> task) {
        steps++;
        return grid.perform(task);
    }
}
