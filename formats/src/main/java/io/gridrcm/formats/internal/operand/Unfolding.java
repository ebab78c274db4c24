package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.WrongGuessException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Hands a file's entries on to a sink, each with its mirror image. It makes a {@link ValueSink} for each thread. */
final class Unfolding implements Supplier<ValueSink> {
    private static final int ENTRIES_PER_REPORT = 1 << 14;
    private static final int ABOVE = 1;
    private static final int BELOW = 2;

    private final String name;
    private final Storage storage;
    private final Rules rules;
    private final MatrixSink sink;
    private final PartProgress progress;
    private final List<Lane> lanes = new ArrayList<>();
    private int sidesSeen;

    /**
     * What to leave out, and what was only presumed. A file that belies that ends in a {@link WrongGuessException}.
     *
     * @param restated the {@link MirrorPairs#restated} places, whose entries above the diagonal are left out
     * @param presumesSide whether all entries were presumed to lie on one side of the diagonal
     */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record Rules(long[] restated, boolean dropZeros, boolean presumesField, boolean presumesSide) {}

    Unfolding(String name, Storage storage, Rules rules, MatrixSink sink, PartProgress progress) {
        this.name = name;
        this.storage = storage;
        this.rules = rules;
        this.sink = sink;
        this.progress = progress;
    }

    @Override
    public ValueSink get() {
        Lane lane = new Lane();
        lanes.add(lane);
        return lane;
    }

    /** Call this once the reader has ended. */
    void flush() throws IOException {
        for (Lane lane : lanes) {
            lane.report();
            lane.buffer.flush();
        }
    }

    private synchronized void see(int sides) {
        sidesSeen |= sides;
        if (rules.presumesSide() && sidesSeen == (ABOVE | BELOW)) {
            throw new WrongGuessException();
        }
    }

    private final class Lane extends Words {
        private final Symmetry symmetry = storage.symmetry();
        private final boolean changesMirrors = symmetry != Symmetry.GENERAL && symmetry != Symmetry.SYMMETRIC;
        private final boolean leavesOut = rules.dropZeros() || rules.restated().length > 0;
        private final EntryBuffer buffer = new EntryBuffer(field, symmetry == Symmetry.SYMMETRIC, sink);
        private int sides;
        private int unreported;

        Lane() {
            super(name, storage.field());
        }

        @Override
        void put(int row, int column, long first, long second) {
            sides |= ((row - column) >>> 31) * ABOVE | ((column - row) >>> 31) * BELOW;
            if (++unreported == ENTRIES_PER_REPORT) {
                report();
            }
            if (leavesOut && isLeftOut(row, column, first, second)) {
                return;
            }
            try {
                buffer.add(row, column, first, second);
                if (changesMirrors && row != column) {
                    buffer.add(
                            /* row= */ column,
                            /* column= */ row,
                            mirroredFirst(first, symmetry),
                            mirroredSecond(second, symmetry));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        RuntimeException tooWide() {
            return rules.presumesField() ? new WrongGuessException() : super.tooWide();
        }

        private boolean isLeftOut(int row, int column, long first, long second) {
            return (rules.dropZeros() && isZero(first, second))
                    || (row < column && Arrays.binarySearch(rules.restated(), MirrorPairs.place(row, column)) >= 0);
        }

        private void report() {
            see(sides);
            progress.count(unreported);
            unreported = 0;
        }
    }
}
