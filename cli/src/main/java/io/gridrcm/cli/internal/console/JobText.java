package io.gridrcm.cli.internal.console;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.formats.internal.source.Printable;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Lays a server's jobs out for a person. */
public final class JobText {
    private JobText() {}

    public static String table(List<Job> jobs) {
        int idWidth = jobs.stream().mapToInt(job -> job.id().length()).max().orElse(2);
        int kindWidth = jobs.stream().mapToInt(job -> job.kind().length()).reduce("KIND".length(), Math::max);
        String row = "%-" + idWidth + "s  %-9s  %-" + kindWidth + "s  %-20s  %s";
        StringJoiner lines = new StringJoiner("\n").add(row.formatted("ID", "STATE", "KIND", "CREATED", "INPUT"));
        for (Job job : jobs) {
            lines.add(Printable.of(row.formatted(
                    job.id(), job.state(), job.kind(), job.createdAt().truncatedTo(ChronoUnit.SECONDS), inputs(job))));
        }
        return lines.toString();
    }

    public static String details(Job job) {
        ReportText summary = new ReportText();
        summary.line("job", job.id());
        summary.line("kind", job.kind());
        job.spec().arguments().forEach((name, texts) -> summary.line("", name + " " + String.join(", ", texts)));
        summary.line("state", job.state() + (job.progress() == null ? "" : ": " + describe(job.progress())));
        summary.line("input", inputs(job));
        summary.line("created", job.createdAt().toString());
        retries(job).forEach(retry -> summary.line("retry", retry));
        if (job.endedAt() != null) {
            summary.line("ended", job.endedAt().toString());
        }
        if (job.error() != null) {
            summary.line("error", job.error());
        }
        if (job.report() != null) {
            summary.add(job.report());
            job.report().warnings().forEach(warning -> summary.line("warning", warning));
            if (job.report().has("files")) {
                summary.line("output", ReportText.onNodes(job.report()));
            }
        }
        return summary.toString();
    }

    /** A sentence for each attempt that was repeated. A job of store format 1 only counts them. */
    public static List<String> retries(Job job) {
        List<Job.Retry> retries = job.retries();
        return retries == null
                ? IntStream.range(1, job.attempts())
                        .mapToObj(k -> "attempt " + k + " was repeated; the server's log says why")
                        .toList()
                : retries.stream()
                        .map(retry -> "attempt " + retry.attempt() + " was repeated at "
                                + retry.at().truncatedTo(ChronoUnit.SECONDS) + ": " + retry.cause())
                        .toList();
    }

    private static String describe(JobProgress progress) {
        return progress.message() != null
                ? progress.message()
                : progress.phase() + ", " + (int) (100 * progress.share()) + "%";
    }

    private static String inputs(Job job) {
        List<String> names = job.inputs();
        return names.size() > 2 ? names.get(0) + " and " + (names.size() - 1) + " more" : String.join(", ", names);
    }
}
