package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.link.Post;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Letter;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.pekko.Done;
import org.apache.pekko.actor.typed.javadsl.ActorContext;

/**
 * Reads entries on a thread of its own and sends them to the cells, no faster than they take them. The actor that
 * starts it passes the receipts back. The feeder stops with that actor.
 */
public final class Feeder {
    /** Streams entries to the cells. */
    public interface Reading {
        void streamTo(Inlets cells) throws IOException;
    }

    /** Where the entries go, and the {@link Letter} address of the actor that feeds them. */
    public record Target(AttemptId attempt, Layout layout, GridTuning tuning, int replyTo) {}

    private final Window window = new Window();
    private final CompletableFuture<Done> result = new CompletableFuture<>();
    private final Target target;
    private final Post post;
    private final LoneCells loneCells;

    private Feeder(ActorContext<Message> context, Post post, Target target) {
        this.target = target;
        this.post = post;
        loneCells = LoneCells.of(context.getSystem());
        StopHook.add(context, window::close);
    }

    public static Feeder start(ActorContext<Message> parent, Post post, Target target, Reading reading) {
        Feeder feeder = new Feeder(parent, post, target);
        Thread thread = new Thread(() -> feeder.feed(reading), "gridrcm-feeder");
        thread.setDaemon(true);
        thread.start();
        return feeder;
    }

    /** Completes once the cells have acknowledged every entry. */
    public CompletionStage<Done> result() {
        return result;
    }

    public void acknowledge(EntriesTaken receipt) {
        window.acknowledge(receipt.chunk());
    }

    /** Whether the cells are quiet only because the input is slow. */
    public boolean isReading() {
        return !result.isDone() && window.isEmpty();
    }

    private void feed(Reading reading) {
        try {
            Inlets cells = new Inlets(
                    target.layout(),
                    target.tuning().chunkInts(),
                    matrix -> (cell, data) -> send(matrix, cell, data),
                    matrix -> loneCells.sinkOf(target.attempt(), matrix).map(Direct::new));
            reading.streamTo(cells);
            cells.flush();
            window.awaitEmpty();
            result.complete(Done.done());
        } catch (IOException | RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    private void send(int matrix, int cell, int[] data) {
        long chunk = window.enter();
        post.send(cell, new ToCell.Entries(target.attempt(), chunk, matrix, Ints.wrap(data), target.replyTo()));
    }

    private interface Batch {
        void pour() throws IOException;
    }

    /**
     * Fills a cell in this process. It stops with the feeder, and fails the attempt as the cell would if it is full.
     */
    private final class Direct implements MatrixSink {
        private final MatrixSink cell;

        Direct(MatrixSink cell) {
            this.cell = cell;
        }

        @Override
        public void accept(int[] rows, int[] columns, long[] words, int count) throws IOException {
            pour(() -> cell.accept(rows, columns, words, count));
        }

        @Override
        public void acceptMirrored(int[] rows, int[] columns, long[] words, int count, Field field) throws IOException {
            pour(() -> cell.acceptMirrored(rows, columns, words, count, field));
        }

        @Override
        public void acceptRows(RowSlice slice) throws IOException {
            pour(() -> cell.acceptRows(slice));
        }

        private void pour(Batch batch) throws IOException {
            window.requireOpen();
            try {
                batch.pour();
            } catch (OutOfMemoryError e) {
                post.send(Letter.DRIVER, ToDriver.CellFailed.outOfMemory(target.attempt(), 0, e));
                window.awaitClosing();
            }
        }
    }
}
