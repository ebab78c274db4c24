package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Parameter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kind of job as the coordinator knows it: an ordering, or any program over the algebra. */
public sealed interface JobKind permits OrderKind, AlgebraKind {
    static List<JobKind> all() {
        return Stream.<JobKind>concat(
                        Stream.of(new OrderKind()), Kinds.ALL.stream().map(AlgebraKind::new))
                .toList();
    }

    /** Throws {@link IllegalArgumentException} if there is none. */
    static JobKind named(String name) {
        return all().stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "kind: " + Printable.quote(name) + " is no kind of job; choose from "
                                + all().stream().map(JobKind::name).collect(Collectors.joining(", "))));
    }

    String name();

    String description();

    List<Operand> operands();

    /** Those that it takes beside {@link JobQuery#SHARED}. */
    List<Parameter<?>> parameters();

    /** The names of all the results that it can give. */
    List<String> results();

    /** Reads a request's parameters, or throws {@link IllegalArgumentException} with the name of a bad one. */
    Asked read(Map<String, String> shared, Arguments own);

    /** Takes a job from its inputs to its stored results, and returns how it ends. */
    UnaryOperator<Job> run(RunningJob job) throws IOException, InterruptedException;

    /** What a request's parameters say. The options are yet to be validated. */
    record Asked(JobSpec spec, JobOptions options) {}
}
