package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.job.internal.Meaning;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One file, checked and counted: where its edges start, how they are written and how many there are.
 *
 * @param lines how many rows of the body are edges, or state the size as if they were
 * @param textual whether some id is no number
 * @param spansLines whether some row does, so that the file can only be read in order
 */
record EdgeList(
        EdgeLayout layout,
        TextBody body,
        Weights weights,
        long lines,
        boolean textual,
        boolean spansLines,
        @Nullable StatedSize size) {
    private static final Pattern ENTRIES = Pattern.compile("row\\w*,col\\w*,.*|i,j,(x|v|val|value|re|real)");
    private static final Pattern TYPE = Pattern.compile("type");

    /**
     * Reads the file, and adds its numeric ids to the set.
     *
     * @param trusted whether the user has said that it is an edge list
     */
    static EdgeList scan(Content content, NumberSet ids, Reading reading, boolean trusted) throws IOException {
        EdgeLayout layout = new EdgeLayout(content, reading);
        Lookalike.refuseProse(layout);
        FirstLine first = FirstLine.of(layout, trusted);
        int skipped = first == null ? 0 : first.lines();
        IdScan scan = IdScan.of(layout.body(skipped), layout, ids);
        FirstLine.Verdict verdict = first == null ? FirstLine.Verdict.NO_SIZE : first.judge(scan);
        if (verdict.isEdge()) {
            scan.row(layout.data.get(0));
            skipped = 0;
        }
        StatedSize size = verdict.size() == null ? StatedSize.inLastLine(layout, scan) : verdict.size();
        size = size == null ? layout.remarks.size(scan) : size;
        ids.addAll(scan.ids);
        if (scan.rowsOfTotals > 0) {
            layout.warnings.add(
                    Printable.of(content.name()) + " has rows of totals, which were skipped: " + scan.rowsOfTotals);
        }
        Rows edges = layout.data.from(skipped).first(scan.seen - (has(size, StatedSize.Form.LAST_LINE) ? 1 : 0));
        Weights weights = new Weights(layout, edges, statesMatrix(size));
        return new EdgeList(layout, layout.body(skipped), weights, scan.seen, scan.textual, scan.spansLines, size);
    }

    String name() {
        return body.content().name();
    }

    /** Whether each edge stands for both directions. */
    boolean isSymmetric() {
        return layout.remarks.saySymmetric() || has(size, StatedSize.Form.SYMMETRIC_MATRIX);
    }

    /** Triplets state a matrix's size, or call their columns so. Gephi gives each arc the type Directed. */
    Meaning meaning() {
        int type = layout.names.indexOf(TYPE);
        if (layout.remarks.sayDirected()
                || layout.data.all(row -> row.field(type).equalsIgnoreCase("directed"))) {
            return Meaning.ARCS;
        }
        boolean triplets = statesMatrix(size) || layout.names.match(ENTRIES, layout.ends.source(), 3);
        return triplets && !layout.remarks.areKonect() ? Meaning.MATRIX : Meaning.EDGES;
    }

    /** Whether the id is that of the last line, which states the size as if it were an entry. */
    boolean isSize(long id) {
        return size != null && size.form() == StatedSize.Form.LAST_LINE && id == size.rows();
    }

    long edges() {
        return lines - (has(size, StatedSize.Form.LAST_LINE) ? 1 : 0);
    }

    private static boolean statesMatrix(@Nullable StatedSize size) {
        return size != null && size.form() != StatedSize.Form.COUNTS;
    }

    private static boolean has(@Nullable StatedSize size, StatedSize.Form form) {
        return size != null && size.form() == form;
    }
}
