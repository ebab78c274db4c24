package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Counts the edges and gathers their ids, for as long as these are numbers. */
final class IdScan extends EdgeParser {
    /** Each thread has its own set of ids, so more threads would cost more memory than they save time. */
    private static final int MAX_THREADS = 8;

    final NumberSet ids;
    long largest;

    /** Whether some id is no number. */
    boolean textual;

    private IdScan(Dialect dialect, NumberSet all) {
        super(dialect);
        ids = all.sibling();
    }

    /** Reads the whole body. Its ids can join {@code all}. */
    static IdScan of(TextBody body, Dialect dialect, NumberSet all, int threads) throws IOException {
        List<IdScan> scans = new ArrayList<>();
        while (scans.size() < body.usefulThreads(Share.WHOLE, Math.min(threads, MAX_THREADS))) {
            scans.add(new IdScan(dialect, all));
        }
        try (Blocks blocks = body.blocksOf(Share.WHOLE)) {
            ParallelScan.run(blocks, scans, share -> {});
        } catch (BadContentException e) {
            body.parseInOrder(new IdScan(dialect, all));
            throw body.changed();
        }
        IdScan total = scans.get(0);
        for (IdScan scan : scans.subList(1, scans.size())) {
            total.ids.addAll(scan.ids);
            total.seen += scan.seen;
            total.largest = Math.max(total.largest, scan.largest);
            total.textual |= scan.textual;
        }
        return total;
    }

    @Override
    boolean takesNumbers() {
        return true;
    }

    @Override
    void numericEdges(long[] ends, int count) {
        for (int k = 0; k < count; k++) {
            add(ends[k]);
        }
    }

    @Override
    void edge(String source, String target, String weight) {
        add(source);
        add(target);
    }

    private void add(String id) {
        OptionalLong number = textual ? OptionalLong.empty() : NumberIds.parse(id);
        textual = number.isEmpty();
        if (!textual) {
            add(number.getAsLong());
        }
    }

    private void add(long id) {
        ids.add(id);
        largest = Math.max(largest, id);
    }
}
