package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file, checked and counted: where its edges start, how they are written and how many there are.
 *
 * @param lines how many the body has, a last one that states the size included
 */
record EdgeList(
        TextBody body,
        Weights weights,
        long lines,
        boolean textual,
        boolean symmetric,
        @Nullable StatedSize size,
        List<String> warnings,
        List<String> names) {

    /** Reads the file, and adds its numeric ids to the set. */
    static EdgeList scan(Content content, NumberSet ids, Reading reading, boolean trusted) throws IOException {
        EdgeLayout layout = new EdgeLayout(content, reading.fields(), trusted);
        Lookalike.refuseProse(layout);
        FirstLine first = FirstLine.of(layout);
        int skipped = first == null ? 0 : first.lines();
        IdScan scan = IdScan.of(layout.body(skipped, reading.blockBytes()), layout.dialect, ids, reading.threads());
        FirstLine.Verdict verdict = first == null ? FirstLine.Verdict.NO_SIZE : first.judge(scan);
        if (verdict.isEdge()) {
            List<String> fields = layout.data.get(0).fields();
            scan.edge(fields.get(0), fields.get(1), fields);
            scan.seen++;
            skipped = 0;
        }
        StatedSize size = verdict.size() == null ? StatedSize.inLastLine(layout, scan) : verdict.size();
        size = size == null ? layout.remarks.size(scan) : size;
        ids.addAll(scan.ids);

        Rows edges = layout.data.from(skipped).first(scan.seen - (endsInSize(size) ? 1 : 0));
        Weights weights = Weights.of(layout, edges, size, reading);
        boolean symmetric =
                layout.remarks.saySymmetric() || (size != null && size.form() == StatedSize.Form.SYMMETRIC_MATRIX);
        TextBody body = layout.body(skipped, reading.blockBytes());
        return new EdgeList(
                body,
                weights,
                scan.seen,
                scan.textual,
                symmetric,
                size,
                List.copyOf(layout.warnings),
                layout.heading.names().names());
    }

    Dialect dialect() {
        return weights.dialect();
    }

    String name() {
        return body.content().name();
    }

    /** Whether the id is that of the last line, which states the size as if it were an entry. */
    boolean isSize(long id) {
        return size != null && endsInSize(size) && id == size.rows();
    }

    long edges() {
        return lines - (endsInSize(size) ? 1 : 0);
    }

    private static boolean endsInSize(@Nullable StatedSize size) {
        return size != null && size.form() == StatedSize.Form.LAST_LINE;
    }
}
