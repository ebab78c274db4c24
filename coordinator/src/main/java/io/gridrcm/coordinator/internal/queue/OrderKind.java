package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.internal.query.Query;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The kind {@code order}. Its parameters are among a job's options, where the first release put them, and
 * {@link JobOptions} judges them.
 */
final class OrderKind implements JobKind {
    private static final List<Parameter<?>> PARAMETERS = List.of(
            Parameter.choice(
                    "method",
                    "For a narrow band, rcm or cm; for a small profile, sloan; for a sparse factor, amd, nd or fill.",
                    Method.RCM,
                    List.of(Method.values())),
            Parameter.flag("refine", "Search longer for a narrower band."),
            Parameter.text("effort", "With refine: how long to search.", Integer.toString(Options.DEFAULT_EFFORT)),
            Parameter.flag("keepBetter", "Return the input order when that is better."),
            Parameter.text(
                    "start",
                    "Where each component begins: auto, george-liu, min-degree, pseudo-diameter, a row's number,"
                            + " or one of the file's own ids.",
                    JobOptions.DEFAULTS.start()),
            Parameter.flag(JobSpec.MATRIX, "Also give the reordered matrix, with its values."));

    @Override
    public String name() {
        return JobSpec.ORDER;
    }

    @Override
    public String description() {
        return "Orders a matrix's rows and columns, for a narrow band, a small profile or little fill.";
    }

    @Override
    public List<Operand> operands() {
        return List.of(Operand.MATRIX);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<String> results() {
        return List.of(JobSpec.PERMUTATION, JobSpec.SPY, JobSpec.MATRIX);
    }

    @Override
    public Asked read(Map<String, String> shared, Arguments own) {
        Map<String, String> query = new HashMap<>(shared);
        own.texts().forEach((name, texts) -> {
            if (!JobQuery.NAMES.contains(name) && !name.equals(JobSpec.MATRIX)) {
                throw new IllegalArgumentException("order takes no " + name);
            }
            if (texts.size() > 1) {
                throw new IllegalArgumentException(name + ": given twice");
            }
            query.put(name, texts.get(0));
        });
        JobSpec spec =
                Query.flag(query, JobSpec.MATRIX) ? new JobSpec(name(), Map.of(), results(), null) : JobSpec.ORDERING;
        return new Asked(spec, JobQuery.parse(query));
    }

    @Override
    public UnaryOperator<Job> run(RunningJob job) throws IOException, InterruptedException {
        return OrderingRun.run(job);
    }
}
