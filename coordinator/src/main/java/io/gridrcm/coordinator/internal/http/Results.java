package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.StatusCodes;

/** Serves any job's result by its name. */
final class Results {
    private final JobRequests jobs;
    private final Orderings orderings;

    Results(JobRequests jobs) {
        this.jobs = jobs;
        orderings = new Orderings(jobs);
    }

    HttpResponse serve(Call call) throws IOException {
        String name = call.segment("name");
        Job job = jobs.find(call);
        if (!job.results().contains(name)) {
            throw new Problem(
                    StatusCodes.NOT_FOUND,
                    "the job has no result " + Printable.quote(name) + "; it has "
                            + (job.results().isEmpty() ? "none" : String.join(", ", job.results())));
        }
        boolean ordering = job.kind().equals(JobSpec.ORDER);
        if (ordering && name.equals(JobSpec.PERMUTATION)) {
            call.allowOnly("a permutation", "inverse", "base", "format");
            return orderings.permutation(call);
        }
        if (ordering && name.equals(JobSpec.SPY)) {
            call.allowOnly("a spy plot", "panel");
            return orderings.spy(call);
        }
        if (name.equals(Result.OfBlocks.NAME)) {
            call.allowOnly("a partition's spy plot");
            jobs.findDone(call, "spy plot");
            return HttpResponse.create()
                    .withEntity(
                            MediaTypes.IMAGE_PNG.toContentType(),
                            jobs.resultsOf(call).readPicture(name));
        }
        if (name.equals(Result.OfVertices.NAME)) {
            call.allowOnly("values", "format", "base");
            ValuesDownload download = new ValuesDownload(call);
            jobs.findDone(call, name);
            return download.of(jobs.resultsOf(call).readValues(name));
        }
        call.allowOnly("a matrix", "format");
        MatrixDownload download = new MatrixDownload(call);
        jobs.findDone(call, name);
        return download.of(jobs.resultsOf(call).matrix(name));
    }
}
