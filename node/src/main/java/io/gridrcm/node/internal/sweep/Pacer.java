package io.gridrcm.node.internal.sweep;

import io.gridrcm.sparse.internal.operation.Reporting;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a cell within the supersteps that the coordinator has granted. Cell 0 reports its level now and then, and each
 * report earns the grid a new grant well before the last runs out. So the barrier overlaps the cells' work.
 */
public final class Pacer {

    private final int levelsAhead;
    private int verticesPerReport;
    private Reporting.Reports reports = Reporting.Reports.NONE;
    private int step;
    private long granted; // (step, level), since a grant may overtake the command of its step
    private int reportedLevel;
    private int reportedVertices;
    private int heldLevel;
    private @Nullable Runnable held;

    public Pacer(int levelsAhead) {
        this.levelsAhead = levelsAhead;
    }

    /** A step holds one sweep at most. */
    public void beginStep(int next) {
        step = next;
        grant(next, levelsAhead);
    }

    void beginSweep(int vertices, Reporting.Reports listener) {
        verticesPerReport = Math.max(vertices / 20, 100_000);
        reports = listener;
        reportedLevel = 0;
        reportedVertices = 0;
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
        if (due) {
            reportedLevel = level;
            reportedVertices = visited;
            reports.reached(level, visited);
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
