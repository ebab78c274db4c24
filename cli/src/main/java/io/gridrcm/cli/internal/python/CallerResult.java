package io.gridrcm.cli.internal.python;

import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Gives the caller a job's permutation or values. It copies one piece while the next is written. */
final class CallerResult implements Run.Outputs {
    private static final int PERMUTATION = 0;
    private static final int WHOLE = 1;
    private static final int REAL = 2;

    private final Caller caller;
    private final boolean inverse;
    private final long[] copies = new long[2]; // the latest from each part of the window
    private long pieces;
    private long sent;

    /** Puts that many items, from that place of its own on, at the start of the bytes. */
    @FunctionalInterface
    private interface Giver {
        void give(ByteBuffer bytes, int at, int count);
    }

    CallerResult(Caller caller, boolean inverse) {
        this.caller = caller;
        this.inverse = inverse;
    }

    @Override
    public boolean wants(String result) {
        return result.equals(Result.PERMUTATION) || result.equals(Result.VALUES);
    }

    @Override
    public boolean wantsFigures() {
        return false;
    }

    @Override
    public List<String> take(String name, Result result, Report report) throws IOException {
        if (result instanceof Result.OfPermutation permutation) {
            sendPermutation(permutation.newOfOld());
        } else {
            sendValues((Result.OfVertices) result);
        }
        return List.of();
    }

    private void sendPermutation(Vector newOfOld) throws IOException {
        int[] items = new int[newOfOld.length()];
        caller.announce(PERMUTATION, items.length, 1);
        newOfOld.forEach(
                0,
                items.length,
                inverse
                        ? (vertex, column, position) -> items[vertex] = (int) position
                        : (vertex, column, position) -> items[(int) position] = vertex);
        send(
                items.length,
                Integer.BYTES,
                (bytes, at, count) -> bytes.asIntBuffer().put(items, at, count));
    }

    private void sendValues(Result.OfVertices values) throws IOException {
        int rows = values.handle().length();
        int width = values.columns().size();
        caller.announce(values.values() == Result.Values.REALS ? REAL : WHOLE, rows, width);
        int step = Math.min(rows, Math.max(1, caller.partBytes() / Double.BYTES / width));
        double[] stretch = new double[step * width];
        for (int from = 0, length; from < rows; from += length) {
            length = Math.min(step, rows - from);
            values.copyTo(stretch, from, from + length);
            send(
                    length * width,
                    Double.BYTES,
                    (bytes, at, count) -> bytes.asDoubleBuffer().put(stretch, at, count));
        }
    }

    private void send(int items, int itemBytes, Giver giver) throws IOException {
        for (int at = 0, count; at < items; at += count, sent += count, pieces++) {
            count = Math.min(items - at, caller.partBytes() / itemBytes);
            int part = (int) (pieces % copies.length);
            caller.await(copies[part]);
            giver.give(caller.part(Caller.RESULT, pieces), at, count);
            copies[part] = caller.askToCopy(Caller.RESULT, pieces, sent, count);
        }
    }
}
