package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.program.RootOutput;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.queue.Submission;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.order.OrderKind;
import io.gridrcm.protocol.internal.message.Outcome;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.Location;
import org.jspecify.annotations.Nullable;

/** Makes a job of a request. All that can be judged without the body is judged before a byte of it is read. */
final class Submissions {
    private static final String NAME = "name";
    private static final String KIND = "kind";
    static final String KEY_HEADER = "Idempotency-Key";
    private static final Parameter<String> OUTPUT = Parameter.text(
            "output", "PATH", "Have the nodes write the matrix to this path under their output root.", "");
    private static final Parameter<Integer> SLICES = Parameter.whole(
            "slices", "K", "With output: write that many files of rows, numbered in place of {}.", "", 1, 10_000);
    private static final Parameter<Boolean> OVERWRITE =
            Parameter.flag("overwrite", "With output: replace earlier files.");

    /** The parameters of a job that gives a matrix. */
    static final List<Parameter<?>> OF_AN_OUTPUT = List.of(OUTPUT, SLICES, OVERWRITE);

    private final Jobs jobs;
    private final @Nullable DataRoot dataRoot;
    private final long maxUploadBytes;
    private final ActorSystem<?> system;

    Submissions(Jobs jobs, ApiSettings settings, ActorSystem<?> system) {
        this.jobs = jobs;
        dataRoot = settings.dataRoot();
        maxUploadBytes = settings.maxUploadBytes();
        this.system = system;
    }

    /** It takes the parameters of all those kinds, and the kind that is named refuses the others'. */
    Route routeAt(String path, List<Kind> kinds) {
        Set<String> ofJobs = new LinkedHashSet<>(List.of(OperandNames.PATH));
        for (Kind kind : kinds) {
            ofJobs.addAll(spellingsOf(kind.parameters()));
            kind.operands().forEach(operand -> ofJobs.add(OperandNames.pathParameterOf(operand)));
        }
        ofJobs.addAll(spellingsOf(JobOptions.SHARED));
        ofJobs.addAll(spellingsOf(OF_AN_OUTPUT));
        return new Route(
                HttpMethods.POST,
                path,
                Stream.concat(ofJobs.stream(), kinds.size() > 1 ? Stream.of(NAME, KIND) : Stream.of(NAME))
                        .toList(),
                List.copyOf(ofJobs),
                call -> submit(call)
                        .thenApply(job -> Responses.json(job)
                                .withStatus(StatusCodes.ACCEPTED)
                                .addHeader(Location.create(path + "/" + job.id()))));
    }

    private static List<String> spellingsOf(List<Parameter<?>> parameters) {
        return parameters.stream()
                .flatMap(parameter -> Stream.of(parameter.name(), parameter.hyphenated()))
                .toList();
    }

    private CompletionStage<Job> submit(Call call) throws IOException {
        Kind kind = Problem.parsing(() -> Kinds.named(call.query().getOrDefault(KIND, OrderKind.NAME)));
        Map<String, List<String>> own = new TreeMap<>(call.repeatable());
        own.keySet().removeAll(spellingsOf(JobOptions.SHARED));
        own.keySet().removeAll(spellingsOf(OF_AN_OUTPUT));
        OperandNames operands = new OperandNames(kind, own);
        Outcome.Listed listing =
                list(operands.paths().values().stream().flatMap(List::stream).toList());
        Submission submission = Problem.parsing(() -> {
            Arguments all = new Arguments(call.repeatable());
            Arguments arguments = new Arguments(own).checkedFor(kind);
            JobOptions options =
                    JobOptions.of(kind, arguments, all).within(jobs.limits().maxCells());
            return new Submission(
                    withOutput(JobSpec.of(kind, arguments), all), options, operands.paths(), listing, keyOf(call));
        });
        if (!operands.takesUploads() && !call.body().isAbsent()) {
            throw Problem.badRequest("path: the request also has a body; send one or the other");
        }
        return operands.awaitsUploads() || !call.body().isAbsent()
                ? upload(call, submission, operands)
                : CompletableFuture.completedFuture(jobs.submit(submission));
    }

    private CompletionStage<Job> upload(Call call, Submission submission, OperandNames operands) {
        if (call.body().isAbsent()) {
            if (operands.paths().isEmpty()) {
                throw Problem.badRequest("the body is empty; send a matrix file, or name one with path=");
            }
            operands.requireAll();
        }
        if (call.body().declaresMoreThan(maxUploadBytes)) {
            throw Problem.tooLarge(maxUploadBytes);
        }
        Upload upload = new Upload(jobs.store(), jobs.draft(submission.key()), operands, maxUploadBytes, system);
        return upload.receive(
                call.body().take(), call.query().getOrDefault(NAME, "upload"), draft -> jobs.submit(submission, draft));
    }

    private static JobSpec withOutput(JobSpec spec, Arguments given) {
        String path = given.find(OUTPUT);
        if (path == null) {
            for (Parameter<?> parameter : OF_AN_OUTPUT) {
                if (given.has(parameter)) {
                    throw Problem.badRequest(parameter.name() + ": needs " + OUTPUT.name());
                }
            }
            return spec;
        }
        Integer slices = given.find(SLICES);
        try {
            RootOutput.of(path, slices == null ? 0 : slices, given.get(OVERWRITE));
        } catch (BadInputException e) {
            throw Problem.badRequest(OUTPUT.name() + ": " + e.getMessage());
        }
        return spec.writtenTo(new JobSpec.Output(path, slices, given.get(OVERWRITE)));
    }

    private static @Nullable String keyOf(Call call) {
        List<String> keys = call.headers(KEY_HEADER);
        if (keys.isEmpty()) {
            return null;
        }
        if (keys.size() > 1 || !keys.get(0).matches("[ -~]{1,255}")) {
            throw Problem.badRequest(KEY_HEADER + ": give one key, of 1 to 255 printable ASCII characters");
        }
        return keys.get(0);
    }

    /** Without a data root of its own, the coordinator leaves the listing to the first node that can give it. */
    private Outcome.@Nullable Listed list(List<String> paths) throws IOException {
        if (paths.contains("")) {
            throw Problem.badRequest("path: is empty; name a file under the data root");
        }
        try {
            paths.forEach(DataRoot::requireRelative);
            return dataRoot == null || paths.isEmpty() ? null : new Outcome.Listed(dataRoot.list(paths));
        } catch (BadInputException e) {
            throw Problem.badRequest("path: " + e.getMessage());
        }
    }
}
