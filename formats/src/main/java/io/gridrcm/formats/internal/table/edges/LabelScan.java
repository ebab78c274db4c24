package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.ids.TextIds;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.edges.PlainEdgeLines.Shortcut;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers text labels by first appearance, for which it must see every edge in order. */
final class LabelScan extends EdgeParser {
    private final TextIds labels;
    /** The vertices of any edge but a first one that is in doubt, and its repeats. */
    private final BitSet confirmed;

    private final @Nullable Row doubted;
    private final boolean startsWithNumbers;
    /** In such a list, the first label that is no number. */
    private @Nullable String stray;

    private LabelScan(EdgeLayout layout, TextIds labels, BitSet confirmed) {
        super(layout, Shortcut.NONE);
        this.labels = labels;
        this.confirmed = confirmed;
        doubted = layout.heading.inDoubt() && layout.names.equals(ColumnNames.NONE) && layout.data.size() > 0
                ? layout.data.get(0)
                : null;
        startsWithNumbers = layout.data
                .first(1)
                .all(row -> row.hasNumberAt(layout.ends.source()) && row.hasNumberAt(layout.ends.target()));
    }

    /** Numbers the labels of all the lists, puts in their counts, and refuses a first row that stays in doubt. */
    static TextIds of(List<EdgeList> lists, List<String> warnings, IdMemory memory) throws IOException {
        TextIds labels = new TextIds(memory);
        BitSet confirmed = new BitSet();
        List<LabelScan> scans = new ArrayList<>();
        for (int part = 0; part < lists.size(); part++) {
            LabelScan scan = new LabelScan(lists.get(part).layout(), labels, confirmed);
            scan.readInOrder(lists.get(part).body());
            lists.set(part, lists.get(part).countedBy(scan));
            scans.add(scan);
        }
        if (labels.areNumbers()) {
            return labels.ascending();
        }
        scans.forEach(scan -> scan.conclude(warnings));
        return labels;
    }

    @Override
    void edge(String source, String target, Row row) {
        int known = labels.size();
        int from = labels.number(source);
        int to = labels.number(target);
        if (doubted == null || !row.fields().equals(doubted.fields())) {
            confirmed.set(from);
            confirmed.set(to);
        }
        if (stray == null && labels.size() > known && startsWithNumbers) {
            stray = !Numerals.isNumber(source) ? source : Numerals.isNumber(target) ? null : target;
        }
    }

    private void conclude(List<String> warnings) {
        if (doubted != null
                && !isConfirmed(doubted, layout.ends.source())
                && !isConfirmed(doubted, layout.ends.target())) {
            throw layout.table.refusal(
                    doubted,
                    doubted.quoted()
                            + " could be a header or an edge, since its labels never come"
                            + " again; give --header yes or --header no");
        }
        if (stray != null) {
            warnings.add(Printable.of(layout.table.content().name()) + " has the id " + Printable.quote(stray)
                    + " among numbers, so all ids were read as text and numbered by first appearance");
        }
    }

    private boolean isConfirmed(Row row, int column) {
        int vertex = labels.vertexOf(row.field(column));
        return vertex < 0 || confirmed.get(vertex);
    }
}
