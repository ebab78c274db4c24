package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.text.Sample;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.List;

/** One file, checked and counted: where its edges start, how they are written and how many there are. */
record EdgeList(TextBody body, Dialect dialect, long edges, boolean textual, List<String> warnings) {
    /** Reads the file, and adds its numeric ids to the set. */
    static EdgeList scan(Content content, NumberSet ids, int blockBytes, int threads) throws IOException {
        EdgeLayout layout = new EdgeLayout(content);
        Sample.Row counts = layout.possibleCounts();
        TextBody body = counts == null ? layout.body(blockBytes) : layout.after(counts, blockBytes);
        IdScan scan = IdScan.of(body, layout.dialect, ids, threads);
        if (counts != null && !areCounts(counts, scan, layout)) {
            body = layout.body(blockBytes);
            scan.edge(counts.fields().get(0), counts.fields().get(1), "");
            scan.seen++;
        }
        ids.addAll(scan.ids);
        return new EdgeList(body, layout.dialect, scan.seen, scan.textual, List.copyOf(layout.warnings));
    }

    /** Whether a first row {@code n m} is followed by {@code m} edges on no more than {@code n} vertices. */
    private static boolean areCounts(Sample.Row row, IdScan rest, EdgeLayout layout) {
        long vertices = Long.parseLong(row.fields().get(0));
        long edges = Long.parseLong(row.fields().get(1));
        int named = rest.textual ? 0 : rest.ids.size();
        if (rest.seen == 0 || named > vertices) {
            return false;
        }
        String quoted = Printable.quote(row.line().text());
        if (rest.seen == edges && !rest.textual && named < vertices) {
            layout.warn(
                    row.line().number(),
                    quoted + " was read as the counts of vertices and edges; only the " + named
                            + " vertices that have edges are ordered");
        }
        if (rest.seen != edges && edges > vertices && rest.largest <= vertices) {
            layout.warn(
                    row.line().number(),
                    quoted + " was read as an edge and not as counts, because " + rest.seen + " edges follow it");
        }
        return rest.seen == edges;
    }
}
