package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.JobText;
import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.result.MatrixTarget;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.cli.internal.server.ServerJobs;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One of the commands that look after the jobs on a coordinator. */
final class JobsCommand implements Callable<Integer> {
    static final String NAME = "jobs";

    private static final Parameter<JobState> STATE = new Parameter<>(
            "state",
            "STATE",
            "Only those that are queued, running, done, failed or cancelled.",
            "",
            List.of(),
            String.class,
            JobState::parse);
    private static final Parameter<Integer> LIMIT = Parameter.whole("limit", "N", "At most N jobs.", "50", 1);
    private static final Parameter<Boolean> JSON = Parameter.flag("json", "Print JSON, as the API gives it.");
    private static final Parameter<Integer> BASE = Parameter.whole(
            "base",
            "0|1",
            "The number of the first row: for a permutation 0 by default, and for values that of the job.",
            "",
            0,
            1);

    private final Terminal terminal;
    private final CommandSpec spec;
    private final ParameterOptions options;
    private final ServerChoice server;
    private final PositionalParamSpec id = PositionalParamSpec.builder()
            .index("0")
            .paramLabel("ID")
            .required(true)
            .type(String.class)
            .description("The job, as 'jobs list' names it.")
            .build();

    private JobsCommand(String name, String description, List<Parameter<?>> parameters, Terminal terminal) {
        this.terminal = terminal;
        spec = ParameterOptions.command(name, description, this);
        options = new ParameterOptions(parameters, spec);
        server = new ServerChoice(spec);
        if (!name.equals("list")) {
            spec.addPositional(id);
        }
    }

    static CommandSpec all(Terminal terminal) {
        CommandSpec jobs = ParameterOptions.withHelp(ParameterOptions.command(
                NAME, "List, show, fetch, cancel or delete the jobs on a cluster.", new Object()));
        List<Parameter<?>> ofFetch =
                Stream.concat(ResultOptions.ALL.stream(), Stream.of(BASE)).toList();
        for (JobsCommand command : List.of(
                new JobsCommand("list", "List the jobs, newest first.", List.of(STATE, LIMIT, JSON), terminal),
                new JobsCommand("show", "Show a job as it is now.", List.of(JSON), terminal),
                new JobsCommand(
                        "fetch", "Wait for a job, and write its results as its own command does.", ofFetch, terminal),
                new JobsCommand("cancel", "Stop a job that is queued or running.", List.of(JSON), terminal),
                new JobsCommand("delete", "Remove a job that has ended, with its results.", List.of(JSON), terminal))) {
            jobs.addSubcommand(command.spec.name(), ParameterOptions.withHelp(command.spec));
        }
        jobs.usageMessage().synopsisSubcommandLabel("COMMAND");
        Examples.addTo(jobs);
        return jobs;
    }

    @Override
    public Integer call() throws IOException {
        Arguments given = options.given();
        ServerJobs jobs = new ServerJobs(server.address(), server.trust(), server.token(), terminal::note);
        String named = String.valueOf(id.<Object>getValue());
        switch (spec.name()) {
            case "list" -> {
                List<Job> listed = jobs.list(given.find(STATE), given.get(LIMIT));
                print(Map.of("jobs", listed), JobText.table(listed));
            }
            case "show" -> {
                Job job = jobs.show(named);
                print(job, JobText.details(job));
            }
            case "cancel" -> print(jobs.cancel(named), "cancelled job " + named);
            case "delete" -> print(jobs.delete(named), "deleted job " + named);
            default -> fetch(jobs, given.find(BASE), jobs.show(named));
        }
        return ExitCode.OK;
    }

    private void fetch(ServerJobs jobs, @Nullable Integer base, Job job) throws IOException {
        ResultFiles results = new ResultFiles(Kinds.named(job.kind()), options.given());
        MatrixOutput matrix = results.matrixOutput();
        if (matrix != null && job.spec().output() != null) {
            throw CommandFailure.usage(results.matrixOption() + ": the nodes write the matrix of job " + job.id()
                    + ", to " + job.spec().output().path() + " under their output root");
        }
        if (matrix != null
                && !job.results().contains(Result.MATRIX)
                && job.results().contains(Result.PERMUTATION)) {
            throw CommandFailure.usage("--matrix-out: job " + job.id()
                    + " was not asked for the matrix; 'gridrcm permute' applies its permutation");
        }
        results.check(job.results());
        try (OutputFiles files = new OutputFiles()) {
            Map<String, ResultTarget> targets = new LinkedHashMap<>();
            if (matrix != null) {
                targets.put(Result.MATRIX, MatrixTarget.among(files, matrix));
            }
            results.open(base, files, terminal, targets);
            Report report;
            try (ProgressBar bar = terminal.progressBar()) {
                report = jobs.fetch(job.id(), targets.values(), bar);
            }
            files.commit();
            results.print(report, terminal);
        }
    }

    private void print(Object json, String text) throws IOException {
        terminal.print(options.given().get(JSON) ? JobJson.MAPPER.writeValueAsString(json) : text);
    }
}
