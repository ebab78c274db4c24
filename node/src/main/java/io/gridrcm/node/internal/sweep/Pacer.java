package io.gridrcm.node.internal.sweep;

import org.jspecify.annotations.Nullable;

/**
 * Keeps a cell within the supersteps that the coordinator has granted. Cell 0 reports its level now and then, and each
 * report earns the grid a new grant well before the last runs out. So the barrier overlaps the cells' work.
 */
public final class Pacer {

    /** Tells the coordinator how far a sweep has come. */
    public interface Reporter {
        void levelReached(int step, int level, int visited);
    }

    private final int levelsAhead;
    private final int verticesPerReport;
    private final @Nullable Reporter reporter;
    private int step;
    private long granted; // (step, level), since a grant may overtake the command of its step
    private int reportedLevel;
    private int reportedVertices;
    private int heldLevel;
    private @Nullable Runnable held;

    public Pacer(int levelsAhead, int vertices, @Nullable Reporter reporter) {
        this.levelsAhead = levelsAhead;
        this.verticesPerReport = Math.max(vertices / 20, 100_000);
        this.reporter = reporter;
    }

    public void beginSweep(int sweepStep) {
        step = sweepStep;
        reportedLevel = 0;
        reportedVertices = 0;
        grant(sweepStep, levelsAhead);
    }

    public void grant(int sweepStep, int level) {
        granted = Math.max(granted, (long) sweepStep << 32 | level);
        release();
    }

    /** Runs the superstep that leaves that level, now or once it is granted. */
    void whenGranted(int level, int visited, Runnable superstep) {
        report(level, visited);
        heldLevel = level;
        held = superstep;
        release();
    }

    /** Tells the coordinator of that level, if it is time to. A walk does only this, and waits for no grant. */
    void report(int level, int visited) {
        boolean due = 2L * (level - reportedLevel) >= levelsAhead || visited - reportedVertices >= verticesPerReport;
        if (reporter != null && due) {
            reportedLevel = level;
            reportedVertices = visited;
            reporter.levelReached(step, level, visited);
        }
    }

    private void release() {
        if (held != null && ((long) step << 32 | heldLevel) < granted) {
            Runnable superstep = held;
            held = null;
            superstep.run();
        }
    }
}
