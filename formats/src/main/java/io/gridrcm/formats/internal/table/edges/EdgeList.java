package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.job.internal.Meaning;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file, checked and counted: where its edges start, how they are written and how many there are.
 *
 * @param textual whether some id is no number
 * @param counted for labels, only their {@link LabelScan} counts all the rows
 */
record EdgeList(
        EdgeLayout layout,
        TextBody body,
        EdgeWeights weights,
        boolean textual,
        @Nullable StatedSize size,
        EdgeParser.Counts counted) {
    private static final Pattern ENTRIES = Pattern.compile("row\\w*,col\\w*,.*|i,j,(x|v|val|value|re|real)");
    private static final Pattern TYPE = Pattern.compile("type");

    /**
     * Reads the file, and adds its numeric ids to the set.
     *
     * @param trusted whether the user has said that it is an edge list
     */
    static EdgeList scan(Content content, NumberSet ids, Reading reading, boolean trusted) throws IOException {
        EdgeLayout layout = new EdgeLayout(Table.of(content), reading);
        AmbiguousEnds.refuseProse(layout);
        FirstLine first = FirstLine.of(layout, trusted);
        int skipped = first == null ? 0 : first.lines();
        IdScan scan = IdScan.of(layout.body(skipped), layout, ids, first != null);
        FirstLine.Role role = first == null ? FirstLine.Role.NO_SIZE : first.judge(scan);
        if (role.isEdge()) {
            scan.row(layout.data.get(0));
            skipped = 0;
        }
        StatedSize size = role.size() == null ? StatedSize.inLastLine(layout, scan) : role.size();
        size = size == null ? layout.comments.size(scan) : size;
        ids.addAll(scan.ids);
        boolean lastIsSize = has(size, StatedSize.SizeForm.LAST_LINE);
        Rows edges = layout.data.from(skipped).first(lastIsSize ? scan.seen - 1 : Long.MAX_VALUE);
        EdgeWeights weights = new EdgeWeights(new WeightColumn(layout, edges, statesMatrix(size)));
        return new EdgeList(layout, layout.body(skipped), weights, scan.textual, size, scan.counts());
    }

    EdgeList countedBy(EdgeParser scan) {
        return new EdgeList(layout, body, weights, textual, size, scan.counts());
    }

    /** How many rows of the body are edges, or state the size as if they were. */
    long lines() {
        return counted.edges();
    }

    List<String> warnings() {
        String totals = " has rows without ends or with totals, which were skipped: " + counted.rowsOfTotals();
        return Stream.concat(
                        layout.warnings.stream(),
                        Stream.of(Printable.of(name()) + totals).filter(line -> counted.rowsOfTotals() > 0))
                .toList();
    }

    /** A part that was cut from a table has lost the header that told its columns. */
    void requireEndsOf(EdgeList first) {
        boolean headed = layout.heading.header() != null;
        if (headed != (first.layout.heading.header() != null) && !layout.ends.equals(first.layout.ends)) {
            throw new BadInputException(
                    name(),
                    "has its ends in other columns than " + first.name()
                            + ", and only one of them has a header; number the columns with --fields");
        }
    }

    void requireWeightsOf(EdgeList first) {
        weights.column.requireSettled();
        if (!weights.column.agreesWith(first.weights.column)) {
            throw new BadInputException(
                    name(),
                    "and " + first.name()
                            + " do not have the same column of weights; choose the columns with --fields");
        }
    }

    String name() {
        return body.content().name();
    }

    /** Whether each edge stands for both directions. */
    boolean isSymmetric() {
        return layout.comments.saySymmetric() || has(size, StatedSize.SizeForm.SYMMETRIC_MATRIX);
    }

    /** Triplets state a matrix's size, or call their columns so. Gephi gives each arc the type Directed. */
    Meaning meaning() {
        int type = layout.names.indexOf(TYPE);
        if (layout.comments.sayDirected()
                || layout.data.all(row -> row.field(type).equalsIgnoreCase("directed"))) {
            return Meaning.ARCS;
        }
        boolean triplets = statesMatrix(size) || layout.names.match(ENTRIES, layout.ends.source(), 3);
        return triplets && !layout.comments.areKonect() ? Meaning.MATRIX : Meaning.EDGES;
    }

    /** Whether the id is that of the last line, which states the size as if it were an entry. */
    boolean isSize(long id) {
        return size != null && size.form() == StatedSize.SizeForm.LAST_LINE && id == size.rows();
    }

    long edges() {
        return lines() - (has(size, StatedSize.SizeForm.LAST_LINE) ? 1 : 0);
    }

    private static boolean statesMatrix(@Nullable StatedSize size) {
        return size != null && size.form() != StatedSize.SizeForm.COUNTS;
    }

    private static boolean has(@Nullable StatedSize size, StatedSize.SizeForm form) {
        return size != null && size.form() == form;
    }
}
