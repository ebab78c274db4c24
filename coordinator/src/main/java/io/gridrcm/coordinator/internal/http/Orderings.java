package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.StoredList;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.internal.io.NumberLine;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.spy.SpyPlot;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.japi.function.Function;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;

/** Answers the requests about jobs that exist. */
final class Orderings {
    private static final int DEFAULT_PAGE = 50;
    private static final int MAX_PAGE = 1000;

    private final Jobs jobs;

    private interface Opener<T> {
        T open() throws IOException;
    }

    Orderings(Jobs jobs) {
        this.jobs = jobs;
    }

    HttpResponse list(Call call) {
        int limit = call.integer("limit", DEFAULT_PAGE, 1, MAX_PAGE);
        return Responses.json(
                Problem.parsing(() -> jobs.list(limit, call.query().get("next"))));
    }

    HttpResponse show(Call call) {
        return Responses.json(find(call));
    }

    HttpResponse delete(Call call) throws IOException {
        if (call.flag("keep")) {
            jobs.cancel(call.id());
            return show(call);
        }
        return switch (jobs.delete(call.id())) {
            case CANCELLED -> show(call);
            case REMOVED -> HttpResponse.create().withStatus(StatusCodes.NO_CONTENT);
            case NOT_FOUND -> throw notFound(call);
        };
    }

    HttpResponse permutation(Call call) throws IOException {
        boolean inverse = call.flag("inverse");
        int base = call.integer("base", 0, 0, 1);
        Job job = findDone(call, "permutation");
        JobFolder folder = resultsOf(call);
        boolean ownIds = !inverse && job.listsOwnIds();
        Source<ByteString, ?> lines = ownIds
                ? stream(folder::readIds, StoredText::next)
                : stream(() -> folder.readPermutation(inverse), list -> nextLines(list, base));
        return HttpResponse.create().withEntity(HttpEntities.createChunked(ContentTypes.TEXT_PLAIN_UTF8, lines));
    }

    HttpResponse spy(Call call) throws IOException {
        String only = call.query().get("panel");
        if (only != null && !List.of("before", "after").contains(only)) {
            throw Problem.badRequest("panel: " + Printable.quote(only) + " is neither before nor after");
        }
        Report report = Objects.requireNonNull(findDone(call, "spy plot").report());
        JobFolder folder = resultsOf(call);
        List<SpyPlot.Panel> panels = Stream.of(
                        SpyPlot.Panel.before(folder.readDensity(report.rows(), false), report.before()),
                        SpyPlot.Panel.after(folder.readDensity(report.rows(), true), report.after()))
                .filter(panel -> only == null || panel.title().equals(only))
                .toList();
        return HttpResponse.create().withEntity(MediaTypes.IMAGE_PNG.toContentType(), SpyPlot.toPng(panels));
    }

    private Job findDone(Call call, String wanted) {
        Job job = find(call);
        if (job.state() != JobState.DONE || job.report() == null) {
            String cause = job.error() == null ? "" : ": " + job.error();
            throw new Problem(
                    StatusCodes.CONFLICT, "the job has no " + wanted + ", as its state is " + job.state() + cause);
        }
        return job;
    }

    private JobFolder resultsOf(Call call) {
        return jobs.results(call.id()).orElseThrow(() -> notFound(call));
    }

    /** Damage must show before the status is sent. The stream opens the file anew, since it may never be run. */
    private static <T extends Closeable> Source<ByteString, ?> stream(Opener<T> file, Function<T, byte[]> next)
            throws IOException {
        file.open().close();
        return Source.unfoldResource(
                file::open,
                open -> Optional.of(ByteString.fromArrayUnsafe(next.apply(open)))
                        .filter(ByteString::nonEmpty),
                Closeable::close);
    }

    private static byte[] nextLines(StoredList list, int base) throws IOException {
        int[] stretch = list.next();
        byte[] text = new byte[stretch.length * NumberLine.MAX_BYTES];
        int length = 0;
        for (int index : stretch) {
            length = NumberLine.put(text, length, base + index);
        }
        return Arrays.copyOf(text, length);
    }

    private Job find(Call call) {
        return jobs.find(call.id()).orElseThrow(() -> notFound(call));
    }

    private static Problem notFound(Call call) {
        return new Problem(StatusCodes.NOT_FOUND, "there is no job " + Printable.quote(call.id()));
    }
}
