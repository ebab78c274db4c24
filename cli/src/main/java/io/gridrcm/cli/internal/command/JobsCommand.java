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
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.internal.publish.OutputFiles;
import io.gridrcm.formats.internal.write.MatrixOutput;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Looks after the jobs on a coordinator. */
@Command(
        name = "jobs",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        description = "List, show, fetch, cancel or delete the jobs on a cluster.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gridrcm jobs list --state failed --server http://localhost:8080",
            "  gridrcm jobs fetch ID -o permutation.txt --server http://localhost:8080"
        })
final class JobsCommand {
    private static final String ID = "The job, as 'jobs list' names it.";
    private static final String JSON = "Print JSON, as the API gives it.";

    private final Terminal terminal;

    JobsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "list", description = "List the jobs, newest first.")
    void list(
            @Option(
                            names = "--state",
                            paramLabel = "STATE",
                            description = "Only those that are queued, running, done, failed or cancelled.")
                    @Nullable
                    String state,
            @Option(
                            names = "--limit",
                            paramLabel = "N",
                            defaultValue = "50",
                            description = "At most N jobs (default: 50).")
                    int limit,
            @Option(names = "--json", description = JSON) boolean json,
            @Mixin ServerChoice server)
            throws IOException {
        JobState only = state == null ? null : CommandFailure.parsing("--state", () -> JobState.parse(state));
        List<Job> jobs = jobsOn(server).list(only, CommandFailure.requirePositive("--limit", limit));
        terminal.print(json ? JobJson.MAPPER.writeValueAsString(Map.of("jobs", jobs)) : JobText.table(jobs));
    }

    @Command(name = "show", description = "Show a job as it is now.")
    void show(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--json", description = JSON) boolean json,
            @Mixin ServerChoice server)
            throws IOException {
        Job job = jobsOn(server).show(id);
        print(job, json, JobText.details(job));
    }

    @Command(name = "fetch", description = "Wait for a job, and write its results as its own command does.")
    void fetch(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Mixin ResultOptions results,
            @Option(
                            names = "--base",
                            paramLabel = "0|1",
                            description =
                                    "The number of the first row: for a permutation 0 by default, and for values that of the job.")
                    @Nullable
                    String base,
            @Mixin ServerChoice server)
            throws IOException {
        Integer first = base == null ? null : JobOptions.BASE.parse(base);
        ServerJobs jobs = jobsOn(server);
        Job job = jobs.show(id);
        Kind kind = Kinds.named(job.kind());
        MatrixOutput matrix = results.matrixOutput(kind);
        if (matrix != null && job.spec().output() != null) {
            throw CommandFailure.usage(ResultOptions.matrixOption(kind) + ": the nodes write the matrix of job " + id
                    + ", to " + job.spec().output().path() + " under their output root");
        }
        if (matrix != null
                && !job.results().contains(Result.MATRIX)
                && job.results().contains(Result.PERMUTATION)) {
            throw CommandFailure.usage("--matrix-out: job " + id
                    + " was not asked for the matrix; 'gridrcm permute' applies its permutation");
        }
        results.check(kind, job.results());
        try (OutputFiles files = new OutputFiles()) {
            Map<String, ResultTarget> targets = new LinkedHashMap<>();
            if (matrix != null) {
                targets.put(Result.MATRIX, MatrixTarget.among(files, matrix));
            }
            results.open(kind, first, files, terminal, targets);
            Report report;
            try (ProgressBar bar = terminal.progressBar()) {
                report = jobs.fetch(id, targets.values(), bar);
            }
            files.commit();
            results.print(kind, report, terminal);
        }
    }

    @Command(name = "cancel", description = "Stop a job that is queued or running.")
    void cancel(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--json", description = JSON) boolean json,
            @Mixin ServerChoice server)
            throws IOException {
        print(jobsOn(server).cancel(id), json, "cancelled job " + id);
    }

    @Command(name = "delete", description = "Remove a job that has ended, with its results.")
    void delete(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--json", description = JSON) boolean json,
            @Mixin ServerChoice server)
            throws IOException {
        print(jobsOn(server).delete(id), json, "deleted job " + id);
    }

    private ServerJobs jobsOn(ServerChoice server) {
        return new ServerJobs(server.address(), server.trust(), server.token(), terminal::note);
    }

    private void print(Job job, boolean json, String text) throws IOException {
        terminal.print(json ? JobJson.MAPPER.writeValueAsString(job) : text);
    }
}
