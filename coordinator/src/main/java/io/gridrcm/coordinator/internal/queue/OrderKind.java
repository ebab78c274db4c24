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
import java.util.stream.Stream;

/** The kind {@code order}. Its parameters are among a job's options, where the first release put them. */
final class OrderKind implements JobKind {
    private static final List<String> FLAG = List.of("true", "false");
    private static final List<Parameter<?>> PARAMETERS = List.of(
            described(
                    "method",
                    "NAME",
                    "How to order.",
                    JobOptions.DEFAULTS.method(),
                    Stream.of(Method.values()).map(Method::toString).toList()),
            described("refine", "FLAG", "Search for a narrower band.", "false", FLAG),
            described(
                    "effort",
                    "N",
                    "With refine: how long to search.",
                    Integer.toString(Options.DEFAULT_EFFORT),
                    List.of()),
            described("keepBetter", "FLAG", "Return the input order when that is better.", "false", FLAG),
            described(
                    "start",
                    "START",
                    "A rule, a row's number, or one of the file's own ids.",
                    JobOptions.DEFAULTS.start(),
                    List.of()),
            described(JobSpec.MATRIX, "FLAG", "Also give the reordered matrix, with its values.", "false", FLAG));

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

    /** {@link JobOptions} judges the text. */
    private static Parameter<String> described(
            String name, String label, String description, String fallback, List<String> choices) {
        return new Parameter<>(name, label, description, fallback, choices, text -> text);
    }
}
