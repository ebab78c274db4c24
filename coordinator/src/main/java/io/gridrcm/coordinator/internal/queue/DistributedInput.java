package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.ordering.Start;
import io.gridrcm.protocol.internal.message.Errand;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** A matrix under the nodes' data root. Each node of the grid reads a share, and the coordinator sees no entry. */
final class DistributedInput implements JobInput {
    private final RootFiles files;
    private final Outcome.Read header;
    private final Start start;
    private long idBytes; // none, unless they outgrow what every reader may take

    DistributedInput(Job job, Attempts attempts) throws IOException, InterruptedException {
        files = new RootFiles(job.inputs(), job.options().reading().toQuery());
        header = inspect(attempts);
        start = find(job.options(), attempts);
    }

    /** Only opening a file tells what its ids need. Doubling ends in a fit, or in a refusal by the pool. */
    private Outcome.Read inspect(Attempts attempts) throws IOException, InterruptedException {
        while (true) {
            long limit = Math.max(IdRoom.SMALL_BYTES, idBytes);
            Errand errand = new Errand.Inspect(files, limit);
            if (attempts.inspect(idBytes, grid -> ask(grid, errand)) instanceof Outcome.Read read) {
                return read;
            }
            idBytes = 2 * limit;
        }
    }

    private Start find(JobOptions options, Attempts attempts) throws IOException, InterruptedException {
        if (Starts.isRule(options.start()) || !header.ownIds()) {
            return Starts.resolve("start", options.start(), options.base(), VertexIds.numbered(header.rows()));
        }
        Errand find = new Errand.FindStart(files, options.start(), options.base());
        return Start.parse(
                attempts.inspect(idBytes, grid -> (Outcome.Found) ask(grid, find))
                        .start(),
                0);
    }

    @Override
    public Outcome.Read header() {
        return header;
    }

    @Override
    public long idBytesOnNodes() {
        return idBytes;
    }

    @Override
    public Start start() {
        return start;
    }

    @Override
    public void listIds(Attempt grid, int[] vertices, StoredText.Writer lines) throws IOException {
        int done = 0;
        int skipped = 0;
        while (done < vertices.length) {
            Ints rest = Ints.wrap(Arrays.copyOfRange(vertices, done, vertices.length));
            String piece = ((Outcome.Ids) ask(grid, new Errand.ListIds(files, header.rows(), rest, skipped))).lines();
            lines.append(piece);
            int ended =
                    (int) piece.chars().filter(character -> character == '\n').count();
            done += ended;
            skipped = (ended == 0 ? skipped : 0) + piece.length() - (piece.lastIndexOf('\n') + 1);
        }
    }

    @Override
    public List<String> loadInto(Attempt grid, DoubleConsumer shareRead) {
        int shares = grid.plan().hosts().size();
        List<Outcome.Read> reads = run(
                grid,
                IntStream.range(0, shares)
                        .mapToObj(share -> new Errand.ReadShare(files, share, shares, header.rows()))
                        .toList());
        List<Long> counts = IntStream.range(0, files.paths().size())
                .mapToObj(part -> reads.stream()
                        .mapToLong(read -> read.counts().get(part))
                        .sum())
                .toList();
        ask(grid, new Errand.CheckCounts(files, counts));
        return reads.stream()
                .flatMap(read -> read.warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        // The nodes close the files after each errand.
    }

    private static List<Outcome.Read> run(Attempt grid, List<? extends Errand> errands) {
        return grid.sendOn(errands).stream()
                .map(reading -> (Outcome.Read) accepted(reading))
                .toList();
    }

    private static Outcome.Reading ask(Attempt grid, Errand errand) {
        return accepted(grid.sendOn(List.of(errand)).get(0));
    }

    private static Outcome.Reading accepted(Outcome.Reading reading) {
        if (reading instanceof Outcome.Refused refused) {
            throw new BadInputException(refused.cause());
        }
        return reading;
    }
}
