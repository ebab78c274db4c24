package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.text.NumberWords;

/** What only all of a list's items can tell: whether groups are names, and whether vertices are marked by 0 and 1. */
final class ItemSurvey implements ItemSink {
    private final VertexIds ids;
    private long items;
    private long numbers;
    private boolean keyed;
    private boolean onlyBits = true;
    private boolean onlyIds = true;
    private boolean beyondRows;

    ItemSurvey(VertexIds ids) {
        this.ids = ids;
    }

    @Override
    public void add(int vertex, String item) {
        keyed |= vertex != NEXT;
        onlyIds = onlyIds && ids.areOwn() && ids.vertexOf(item) >= 0;
        long number = NumberIds.parseUnlessCode(item).orElse(-1);
        count(number);
        numbers += number >= 0 || NumberWords.isNumber(item) ? 1 : 0;
    }

    @Override
    public void add(long item) {
        onlyIds = false;
        count(item);
        numbers++;
    }

    /** Words are names. So are the ids by which components are called, unless they would do as row numbers. */
    boolean areNames() {
        return (items > 0 && numbers == 0) || (keyed && onlyIds && beyondRows);
    }

    /** Three such items repeat one, so they can be no list of vertices. */
    boolean isMask() {
        return onlyBits && items == ids.size() && (keyed || items > 2);
    }

    private void count(long number) {
        items++;
        onlyBits &= number == 0 || number == 1;
        beyondRows |= number < 0 || number >= ids.size();
    }
}
