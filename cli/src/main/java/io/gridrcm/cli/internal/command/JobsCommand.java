package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.JobText;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.server.ServerJobs;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobState;
import java.io.IOException;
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
            @Mixin FetchedOutput output,
            @Mixin ServerChoice server)
            throws IOException {
        output.fetch(jobsOn(server), id, terminal);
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
