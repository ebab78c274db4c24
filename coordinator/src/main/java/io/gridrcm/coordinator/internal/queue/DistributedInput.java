package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.protocol.internal.message.Errand;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** A matrix under the nodes' data root. Each node of the grid reads a share, and the coordinator sees only counts. */
final class DistributedInput implements JobInput {
    private final RootFiles files;
    private final Outcome.Read header;

    DistributedInput(Job job, Attempts attempts) throws IOException, InterruptedException {
        files = new RootFiles(
                job.inputs(), job.options().format(), job.options().dropZeros());
        header = attempts.inspect(
                grid -> run(grid, List.of(new Errand.Inspect(files))).get(0));
    }

    @Override
    public Outcome.Read header() {
        return header;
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
        run(grid, List.of(new Errand.CheckCounts(files, counts)));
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
        List<Outcome.Read> reads = new ArrayList<>();
        for (Outcome.Reading reading : grid.sendOn(errands)) {
            if (reading instanceof Outcome.Refused refused) {
                throw new BadInputException(refused.cause());
            }
            reads.add((Outcome.Read) reading);
        }
        return reads;
    }
}
