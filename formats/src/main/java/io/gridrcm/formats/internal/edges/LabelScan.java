package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.TextIds;
import io.gridrcm.formats.internal.io.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers text labels by first appearance, for which it must see every edge in order. */
final class LabelScan extends EdgeParser {
    private final TextIds labels;
    private boolean onlyNumbers;

    /** The first label, unless it is no number or only numbers come before it. */
    private @Nullable String stray;

    private LabelScan(Dialect dialect, TextIds labels) {
        super(dialect);
        this.labels = labels;
    }

    /** Numbers the labels of all the lists, and warns where one label has turned a list of numbers into text. */
    static TextIds of(List<EdgeList> lists, List<String> warnings, IdMemory memory) throws IOException {
        TextIds labels = new TextIds(memory);
        List<String> strays = new ArrayList<>();
        for (EdgeList list : lists) {
            LabelScan scan = new LabelScan(list.dialect(), labels);
            list.body().parseInOrder(scan);
            if (scan.stray != null) {
                strays.add(Printable.of(list.body().content().name()) + " has the id " + Printable.quote(scan.stray)
                        + " among numbers, so all ids were read as text and numbered by first appearance");
            }
        }
        if (labels.areNumbers()) {
            return labels.ascending();
        }
        warnings.addAll(strays);
        return labels;
    }

    @Override
    void edge(String source, String target, List<String> fields) {
        onlyNumbers |= seen == 1 && NumberIds.parse(source).isPresent();
        add(source);
        add(target);
    }

    private void add(String label) {
        if (labels.add(label) && onlyNumbers && NumberIds.parse(label).isEmpty()) {
            onlyNumbers = false;
            stray = label;
        }
    }
}
