package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.reader.EntryBatch;
import io.gridrcm.graph.EntrySink;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Lays a dense file's values into the matrix, column by column. A value's place follows from how many came before it,
 * so a block that is parsed early is kept, as one bit a value, until its turn. No thread waits for that.
 */
final class ArrayLayout {
    private final MtxHeader header;
    private final EntryBatch batch;
    private final Map<Long, Run> early = new HashMap<>();
    private long nextOrdinal;
    private int row;
    private int column;

    private record Run(int values, BitSet nonzero) {}

    ArrayLayout(MtxHeader header, EntrySink sink) {
        this.header = header;
        this.batch = new EntryBatch(sink, header.banner().mirrored());
        this.row = header.banner().firstRow(0);
    }

    synchronized void add(long ordinal, int values, BitSet nonzero) {
        early.put(ordinal, new Run(values, nonzero));
        for (Run run = early.remove(nextOrdinal); run != null; run = early.remove(++nextOrdinal)) {
            place(run);
        }
    }

    /** Stops at the matrix's end: the count of a file that goes on is refused afterwards. */
    private void place(Run run) {
        int size = header.rows();
        for (int k = 0; k < run.values && row < size && column < header.columns(); k++) {
            if (run.nonzero.get(k)) {
                batch.add(row, column);
            }
            if (++row == size) {
                row = header.banner().firstRow(++column);
            }
        }
        batch.flush();
    }
}
