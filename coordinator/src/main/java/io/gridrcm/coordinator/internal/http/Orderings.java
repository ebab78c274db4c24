package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.spy.SpyPlot;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;

/** Serves the results of an ordering. */
final class Orderings {
    private final JobRequests jobs;

    Orderings(JobRequests jobs) {
        this.jobs = jobs;
    }

    HttpResponse permutation(Call call) throws IOException {
        boolean inverse = call.flag("inverse");
        int base = call.integer("base", 0, 0, 1);
        VectorDownload download = new VectorDownload(call);
        Job job = jobs.findDone(call, "permutation");
        JobFolder folder = jobs.resultsOf(call);
        return !inverse && job.listsOwnIds()
                ? download.ids(folder::readIds)
                : download.numbers(() -> folder.readPermutation(inverse), base);
    }

    HttpResponse spy(Call call) throws IOException {
        String only = call.either("panel", "before", "after");
        Report report = Objects.requireNonNull(jobs.findDone(call, "spy plot").report());
        JobFolder folder = jobs.resultsOf(call);
        List<SpyPlot.Panel> panels = Stream.of(
                        SpyPlot.Panel.before(
                                folder.readDensity(report.rows(), false),
                                report.before().envelope()),
                        SpyPlot.Panel.after(
                                folder.readDensity(report.rows(), true),
                                report.after().envelope()))
                .filter(panel -> only == null || panel.title().equals(only))
                .toList();
        return HttpResponse.create().withEntity(MediaTypes.IMAGE_PNG.toContentType(), SpyPlot.toPng(panels));
    }
}
