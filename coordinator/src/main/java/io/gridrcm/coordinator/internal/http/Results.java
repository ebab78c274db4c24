package io.gridrcm.coordinator.internal.http;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.formats.internal.spy.SpyPlot;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.metrics.Envelope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;

/** Serves any job's result by its name. */
final class Results {
    private final JobRequests jobs;

    Results(JobRequests jobs) {
        this.jobs = jobs;
    }

    HttpResponse serve(Call call, String name) throws IOException {
        return switch (name) {
            case Result.PERMUTATION -> permutation(call);
            case Result.SPY -> HttpResponse.create().withEntity(MediaTypes.IMAGE_PNG.toContentType(), spyPlot(call));
            case Result.VALUES -> values(call);
            default -> matrix(call, name);
        };
    }

    private HttpResponse permutation(Call call) throws IOException {
        call.allowOnly("a permutation", "inverse", "base", "format");
        boolean inverse = call.flag("inverse");
        int base = call.integer("base", 0, 0, 1);
        VectorDownload download = new VectorDownload(call);
        Job job = jobs.findDone(call, Result.PERMUTATION);
        JobFolder folder = jobs.resultsOf(call);
        return !inverse && job.listsOwnIds()
                ? download.ids(folder::readIds)
                : download.numbers(() -> folder.readPermutation(inverse), base);
    }

    private byte[] spyPlot(Call call) throws IOException {
        call.allowOnly("a spy plot", "panel");
        String only = call.either("panel", "before", "after");
        Report report = requireNonNull(jobs.findDone(call, Result.SPY).report());
        JobFolder folder = jobs.resultsOf(call);
        if (folder.hasPicture(Result.SPY)) {
            call.allowOnly("a spy plot of one panel");
            return folder.readPicture(Result.SPY);
        }
        List<SpyPlot.Panel> panels = new ArrayList<>();
        for (String panel : only == null ? List.of("before", "after") : List.of(only)) {
            Report figures = report.in(panel);
            panels.add(new SpyPlot.Panel(
                    panel,
                    folder.readDensity((int) report.whole("rows"), panel.equals("after")),
                    new Envelope((int) figures.whole("bandwidth"), figures.whole("profile"))));
        }
        return SpyPlot.toPng(panels);
    }

    private HttpResponse values(Call call) throws IOException {
        call.allowOnly("values", "format", "base");
        ValuesDownload download = new ValuesDownload(call);
        jobs.findDone(call, Result.VALUES);
        return download.of(jobs.resultsOf(call).readValues(Result.VALUES));
    }

    private HttpResponse matrix(Call call, String name) throws IOException {
        call.allowOnly("a matrix", "format");
        MatrixDownload download = new MatrixDownload(call);
        jobs.findDone(call, name);
        return download.of(jobs.resultsOf(call).matrix(name));
    }
}
