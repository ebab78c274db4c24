package io.gridrcm.sparse.internal.piece;

import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps over wide pieces of one length, which wait until somebody needs a result. Then each stretch of indices goes
 * through them all while it is in the cache, on all threads. By then it is known which pieces the program has freed, so
 * a result takes the array of an operand that no later step reads.
 */
public final class Pass {
    /** A few arrays' stretches fit the nearest cache together. */
    private static final int STRETCH = 1024;
    /** Bounds the freed pieces that waiting steps keep alive. */
    private static final int MOST_STEPS = 16;

    private final Team team;
    private final List<Step> steps = new ArrayList<>();
    private final List<Piece> freed = new ArrayList<>();
    private int length;
    private long work;

    /**
     * Work on a range of indices that begins at a multiple of 64.
     *
     * @param result dense, or null if it has none
     * @param inStep read within that range alone
     * @param anywhere read at any index, and so finished by an earlier pass
     */
    public record Step(
            Team.Span work,
            @Nullable Piece result,
            List<Piece> inStep,
            @Nullable Piece anywhere) {
        boolean uses(Piece piece) {
            return piece == result || inStep.contains(piece);
        }
    }

    public Pass(Team team) {
        this.team = team;
    }

    public Team team() {
        return team;
    }

    /** Adds a step over that many indices, which meets about {@code entries} in all. */
    public void add(Step step, int indices, long entries) {
        steps.add(step);
        length = indices;
        work += entries;
    }

    /** Makes room for a step over that many indices. Its operands may then be narrower than they seemed. */
    public void prepare(int indices) {
        if (indices != length || steps.size() >= MOST_STEPS) {
            run();
        }
    }

    /** Whether a step may change that piece, which no earlier one then reads beyond its own range. */
    public boolean mayChange(Piece piece) {
        return lastUse(piece) < steps.size();
    }

    /** Takes a piece that the program no longer has. */
    public void free(Piece piece) {
        if (piece.isDense() && lastUse(piece) >= 0) {
            freed.add(piece);
        } else {
            piece.recycle(team.spares());
        }
    }

    /** Takes the steps that wait. */
    public void run() {
        if (!steps.isEmpty()) {
            runSteps();
        }
    }

    private void runSteps() {
        team.checkpoint();
        List<Piece> fresh = assignArrays();
        // Half of a pass would spoil results that the program already holds, so none is given up.
        team.forSpansInRanges(length, work, this::runStretches);
        for (Step step : steps) {
            if (step.result != null) {
                step.result.recount();
            }
        }
        for (Piece piece : freed) {
            piece.recycle(team.spares());
        }
        fresh.forEach(piece -> piece.compacted(team.spares()));
        steps.clear();
        freed.clear();
        work = 0;
    }

    /** Returns the new pieces that the program still has. */
    private List<Piece> assignArrays() {
        List<Piece> fresh = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            Step step = steps.get(k);
            for (Piece operand : step.inStep) {
                if (operand != step.result && lastUse(operand) == k && freed.remove(operand)) {
                    operand.recycle(team.spares());
                    fresh.remove(operand);
                }
            }
            if (step.result != null && step.result.allocate(team.spares())) {
                fresh.add(step.result);
            }
        }
        fresh.removeAll(freed);
        return fresh;
    }

    /** The last step that needs a piece, or -1. One that is read anywhere is needed beyond them all. */
    private int lastUse(Piece piece) {
        int last = -1;
        for (int k = 0; k < steps.size(); k++) {
            if (piece == steps.get(k).anywhere) {
                return steps.size();
            }
            last = steps.get(k).uses(piece) ? k : last;
        }
        return last;
    }

    private void runStretches(int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = start + Math.min(STRETCH, to - start);
            for (int k = 0; k < steps.size(); k++) {
                steps.get(k).work.run(start, end);
            }
        }
    }
}
