package io.gridrcm.coordinator.internal.operands;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.run.Attempts;
import io.gridrcm.coordinator.internal.run.RunningJob;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.operand.ReadChoices;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;

/** Has the nodes read one job's files under their data root. A fault in a file is a {@link BadInputException}. */
final class RootFileTasks {
    private final Attempts attempts;
    private final Map<String, List<String>> reading;
    private final boolean square;
    private final Outcome.Listed listing;
    private long idBytes; // none, unless they outgrow what every reader may take

    /** The job's files are listed once, so that every attempt reads the same ones. */
    RootFileTasks(RunningJob job) throws IOException, InterruptedException {
        attempts = job.attempts();
        reading = job.options().textsOf(ReadChoices.PARAMETERS).texts();
        square = job.request().kind().readsSquare(job.request().arguments());
        Optional<Outcome.Listed> saved = job.folder().listing();
        if (saved.isPresent() || job.record().paths().isEmpty()) {
            listing = saved.orElse(new Outcome.Listed(Map.of()));
        } else {
            FileTask list = new FileTask.ListFiles(job.record().paths());
            listing = (Outcome.Listed) attempts.inspect(0, grid -> ask(grid, list));
            job.folder().saveListing(listing);
        }
    }

    /** The files that some of the job's paths stand for. */
    RootFiles filesOf(List<String> paths) {
        List<Map.Entry<String, Long>> files = paths.stream()
                .flatMap(path -> requireNonNull(listing.files().get(path)).entrySet().stream())
                .toList();
        return new RootFiles(
                files.stream().map(Map.Entry::getKey).toList(),
                files.stream().map(Map.Entry::getValue).toList(),
                reading,
                square);
    }

    /** What each node must keep free for the files' own ids. */
    long idBytes() {
        return idBytes;
    }

    /** Only opening a file tells what its ids need. Doubling ends in a fit, or in a refusal by the pool. */
    Outcome.Reading inspect(LongFunction<FileTask> withinIdBytes) throws IOException, InterruptedException {
        while (true) {
            long limit = Math.max(IdHeapClaim.SMALL_BYTES, idBytes);
            Outcome.Reading answer = attempts.inspect(idBytes, grid -> ask(grid, withinIdBytes.apply(limit)));
            if (!(answer instanceof Outcome.TooManyIds)) {
                return answer;
            }
            idBytes = 2 * limit;
        }
    }

    static Outcome.Reading ask(Attempt grid, FileTask task) {
        return accepted(grid.performOnNodes(List.of(task)).get(0));
    }

    static Outcome.Reading accepted(Outcome.Reading reading) {
        if (reading instanceof Outcome.Refused refused) {
            throw new BadInputException(refused.cause());
        }
        return reading;
    }
}
