package io.gridrcm.job.internal;

import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.internal.PermutedEntries;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One job in one workspace, the same on every engine: it loads, computes, reports, and gives its results away. */
public final class Run {
    private final Operands operands;
    private final Scope scope;
    private final Outputs outputs;
    private final Listener listener;
    private final Report report;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Where an engine takes a job's results. */
    public interface Outputs {
        /** Whether anybody will see the result of that name. */
        boolean wants(String result);

        /** Whether anybody will see the report's figures. Its warnings are always wanted. */
        default boolean wantsFigures() {
            return true;
        }

        /**
         * Writes a result that is wanted, and returns what the user should know about it.
         *
         * @param report has the job's own figures
         */
        List<String> take(String name, Result result, Report report) throws IOException;
    }

    /** A kind with its arguments, and how often it is to compute for the median time. */
    public record Request(Kind kind, Arguments arguments, int repeat) {}

    private Run(Kind kind, Operands operands, Scope scope, Outputs outputs, Listener listener) {
        this.operands = operands;
        this.scope = scope;
        this.outputs = outputs;
        this.listener = listener;
        report = new Report().put("kind", kind.name());
    }

    /**
     * Returns the report.
     *
     * @param grid the shape, as {@code RxC}, if a grid does the work
     */
    public static Report of(Request job, Operands operands, @Nullable String grid, Outputs outputs, Listener listener)
            throws IOException {
        try (Scope scope = operands.space().scope()) {
            Stopwatch total = new Stopwatch();
            Run run = new Run(job.kind(), operands, scope, outputs, listener);
            listener.entered(Listener.Phase.LOADING, 0);
            Kind.Program program = job.kind().load(operands, job.arguments());
            Report seconds = new Report().put("read", total.seconds());
            double[] times = new double[job.repeat()];
            run.compute(program, times).conclude(run);
            seconds.put(job.kind().timed(), Stopwatch.median(times)).put("total", total.seconds());
            if (!run.report.has("engine")) {
                run.report.put("engine", grid == null ? "local" : "grid");
            }
            return run.report
                    .put("grid", grid)
                    .put("seconds", seconds)
                    .put("format", operands.format())
                    .warn(operands.warnings())
                    .warn(run.warnings);
        }
    }

    public Report report() {
        return report;
    }

    public Listener listener() {
        return listener;
    }

    /** For the report alone. What the user should know at once goes to the program's listener. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Frees all else that the job has loaded or computed. */
    public void keepOnly(Handle... kept) {
        scope.keepOnly(kept);
    }

    public boolean wants(String result) {
        return outputs.wants(result);
    }

    /** If not, a kind may leave out the figures that cost a pass, and the warnings that rest on them. */
    public boolean wantsFigures() {
        return outputs.wantsFigures();
    }

    /** Hands a result over, if it is wanted. */
    public void give(String name, Result result) throws IOException {
        if (wants(name)) {
            listener.entered(Listener.Phase.STORING, 0);
            warnings.addAll(outputs.take(name, result, report));
        }
    }

    /** Computes once for each of the times, and returns what the last one found. */
    private Kind.Conclusion compute(Kind.Program program, double[] times) {
        for (int k = 1; k < times.length; k++) {
            Scope trial = operands.space().scope();
            try (trial) {
                timed(program, times, k);
            }
        }
        return timed(program, times, 0);
    }

    private Kind.Conclusion timed(Kind.Program program, double[] times, int k) {
        listener.advanced("computing", 0);
        Stopwatch watch = new Stopwatch();
        Kind.Conclusion found = program.compute(new Recording());
        if (times.length > 1 && found instanceof Result.OfMatrix matrix) {
            found = workedOut(matrix);
        }
        operands.space().empty(0).count(); // a grid computes only when it is asked something
        times[k] = watch.seconds();
        return found;
    }

    /** Whoever repeats wants the time of all the work, even where there is no room to keep its result. */
    private static Result.OfMatrix workedOut(Result.OfMatrix matrix) {
        Result.OfMatrix built = matrix.built();
        if (built.entries() instanceof PermutedEntries unbuilt) {
            unbuilt.moveAllRows();
        }
        return built;
    }

    /** Keeps each warning for the report, and passes it on once. */
    private final class Recording implements Listener {
        @Override
        public void advanced(String activity, double share) {
            listener.advanced(activity, share);
        }

        @Override
        public void swept(int sweep, int level, boolean labels, double share) {
            listener.swept(sweep, level, labels, share);
        }

        @Override
        public void warned(String warning) {
            if (warnings.add(warning)) {
                listener.warned(warning);
            }
        }
    }
}
