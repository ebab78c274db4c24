package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.edges.PlainEdgeLines.Shortcut;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** Counts the edges and gathers their ids, for as long as these are numbers. */
final class IdScan extends EdgeParser {
    /** Each thread has its own set of ids, so more threads would cost more memory than they save time. */
    private static final int MAX_THREADS = 8;

    final NumberSet ids;
    long smallest = Long.MAX_VALUE;

    /** The largest id of an edge between two vertices, and that of an edge from one to itself. */
    long largestLinked = -1;

    long largestLooped = -1;

    /** Whether some id is no number. */
    boolean textual;

    private final boolean countsLabelled;

    private IdScan(EdgeLayout layout, NumberSet all, boolean countsLabelled) {
        super(layout, Shortcut.ANY_LINES);
        ids = all.sibling();
        this.countsLabelled = countsLabelled;
    }

    /** Its ids can join {@code all}. It stops at a label, unless it must count the edges all the same. */
    static IdScan of(TextBody body, EdgeLayout layout, NumberSet all, boolean countsLabelled) throws IOException {
        List<IdScan> scans;
        try {
            int threads = Math.min(layout.reading.threads(), MAX_THREADS);
            scans = inParallel(
                    body, FileShare.WHOLE, threads, () -> new IdScan(layout, all, countsLabelled), share -> {});
        } catch (BadContentException faultOrLongRow) {
            IdScan scan = new IdScan(layout, all, countsLabelled);
            scan.readInOrder(body);
            return scan;
        }
        IdScan total = scans.get(0);
        for (IdScan scan : scans.subList(1, scans.size())) {
            total.ids.addAll(scan.ids);
            total.seen += scan.seen;
            total.rowsOfTotals += scan.rowsOfTotals;
            total.smallest = Math.min(total.smallest, scan.smallest);
            total.largestLinked = Math.max(total.largestLinked, scan.largestLinked);
            total.largestLooped = Math.max(total.largestLooped, scan.largestLooped);
            total.textual |= scan.textual;
        }
        return total;
    }

    @Override
    void numericEdges(long[] ends, int count, String weight) {
        for (int k = 0; k < count; k += 2) {
            add(ends[k], ends[k + 1]);
        }
    }

    @Override
    void edge(String source, String target, Row row) {
        if (!textual) {
            OptionalLong from = numberOf(source);
            OptionalLong to = numberOf(target);
            textual = from.isEmpty() || to.isEmpty();
            if (!textual) {
                add(from.getAsLong(), to.getAsLong());
            } else if (!countsLabelled) {
                stop();
            }
        }
    }

    long largest() {
        return Math.max(largestLinked, largestLooped);
    }

    /** Whether the ids could be the numbers of that many rows, counted from 0 or from 1. */
    boolean fitsRows(long rows) {
        return !textual && smallest >= 0 && largest() < rows + Math.min(smallest, 1);
    }

    /** A row's number may be spelled in any way. */
    private OptionalLong numberOf(String id) {
        return layout.reading.rows().isPresent() ? NumberIds.parse(id) : NumberIds.parseUnlessCode(id);
    }

    private void add(long source, long target) {
        ids.add(source);
        ids.add(target);
        smallest = Math.min(smallest, Math.min(source, target));
        if (source == target) {
            largestLooped = Math.max(largestLooped, source);
        } else {
            largestLinked = Math.max(largestLinked, Math.max(source, target));
        }
    }
}
