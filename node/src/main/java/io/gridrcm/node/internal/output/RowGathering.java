package io.gridrcm.node.internal.output;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.sparse.internal.RowMerger;
import io.gridrcm.sparse.internal.operation.ReadRows;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings ranges of a matrix's rows to one cell each, in order and side by side. In a round, each of those readers tells
 * all cells how far it has come, and they answer with their next few entries. So no cell holds more than a round's
 * answers.
 */
final class RowGathering {
    private final Shard shard;
    private final Group all;
    private final int matrix;
    private final int entriesPerAnswer;
    private int[] readers; // the cells that are not known to be done
    private @Nullable RowMerger merger;
    private MatrixSink sink = (rows, columns, words, count) -> {};

    RowGathering(Shard shard, Group all, int matrix, int[] readers, int entriesPerAnswer) {
        this.shard = shard;
        this.all = all;
        this.matrix = matrix;
        this.readers = readers;
        this.entriesPerAnswer = entriesPerAnswer;
    }

    /** Each of the readers calls this first. */
    void read(int fromRow, int toRow, MatrixSink sink) {
        merger = new RowMerger(matrix, shard.matrix(matrix).shape().field(), fromRow, toRow, entriesPerAnswer);
        this.sink = sink;
    }

    /** All cells call this. A sink's failure is an {@link UncheckedIOException}, from any round. */
    void run(Runnable then) {
        int[] question = question();
        all.scatter(readers, cell -> question).await(questions -> {
            int[] asking = IntStream.range(0, readers.length)
                    .filter(k -> questions[k].length > 0)
                    .toArray();
            readers = IntStream.of(asking).map(k -> readers[k]).toArray();
            if (readers.length == 0) {
                then.run();
            } else {
                all.gather(readers, k -> answer(questions[asking[k]])).await(answers -> take(answers, then));
            }
        });
    }

    /** Empty once there is nothing to ask. */
    private int[] question() {
        if (merger == null || merger.isDone()) {
            return new int[0];
        }
        ReadRows next = merger.question();
        return new Parcel().putLong(next.from()).putInt(next.toRow()).toInts();
    }

    private int[] answer(int[] question) {
        Parcel.Reader asked = new Parcel.Reader(question);
        return new ReadRows(matrix, asked.nextLong(), asked.nextInt(), entriesPerAnswer)
                .runOn(shard)
                .now();
    }

    private void take(int[][] answers, Runnable then) {
        if (answers.length > 0) {
            try {
                requireNonNull(merger).take(Arrays.asList(answers), sink);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        run(then);
    }
}
