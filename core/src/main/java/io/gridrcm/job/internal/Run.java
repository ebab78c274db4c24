package io.gridrcm.job.internal;

import io.gridrcm.sparse.Scope;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A finished computation, the same on every engine.
 *
 * @param results by name, in the kind's order; they live as long as the operands' workspace
 * @param computeSeconds of the median repeat
 * @param warnings each once, as the listener has heard them
 */
public record Run(Map<String, Result> results, double readSeconds, double computeSeconds, List<String> warnings) {
    private static final double NANOS = 1e9;

    /** Loads the operands once, computes that many times, and frees everything but the last results. */
    public static Run of(Kind kind, Operands operands, Arguments arguments, int repeat, Listener listener)
            throws IOException {
        WarnedOnce once = new WarnedOnce(listener, new LinkedHashSet<>());
        try (Scope loaded = operands.space().scope()) {
            long began = System.nanoTime();
            Kind.Program program = kind.load(operands, arguments);
            double readSeconds = (System.nanoTime() - began) / NANOS;
            double[] seconds = new double[repeat];
            Map<String, Result> named = new LinkedHashMap<>();
            try (Scope scope = operands.space().scope()) {
                for (int k = 0; k < repeat; k++) {
                    scope.keepOnly();
                    began = System.nanoTime();
                    compute(kind, program, once, named);
                    seconds[k] = (System.nanoTime() - began) / NANOS;
                }
                named.values().forEach(result -> result.handles().forEach(scope::export));
            }
            named.values().forEach(result -> result.handles().forEach(loaded::export));
            Arrays.sort(seconds);
            return new Run(named, readSeconds, seconds[repeat / 2], List.copyOf(once.warnings()));
        }
    }

    public Result main() {
        return results.values().iterator().next();
    }

    private static void compute(Kind kind, Kind.Program program, Listener listener, Map<String, Result> named) {
        listener.advanced("computing", 0);
        Iterator<String> names = kind.results().iterator();
        for (Result result : program.compute(listener)) {
            result.handle().count(); // a grid computes only when it is asked something
            named.put(names.next(), result);
        }
    }

    private record WarnedOnce(Listener listener, Set<String> warnings) implements Listener {
        @Override
        public void advanced(String activity, double share) {
            listener.advanced(activity, share);
        }

        @Override
        public void warned(String warning) {
            if (warnings.add(warning)) {
                listener.warned(warning);
            }
        }
    }
}
