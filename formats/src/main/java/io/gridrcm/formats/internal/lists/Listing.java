package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.job.internal.Operand;
import java.util.BitSet;

/** A list that is being read, held to its type. It names a vertex by its id, or by a number from the base. */
final class Listing {
    private final Operand.Type type;
    private final VertexIds ids;
    private final boolean holdsIds;
    private final int base;
    private final ListReader.Items items;
    private final BitSet listed = new BitSet();
    private int count;

    Listing(Operand.Type type, VertexIds ids, boolean holdsIds, int base, ListReader.Items items) {
        this.type = type;
        this.ids = ids;
        this.holdsIds = holdsIds;
        this.base = base;
        this.items = items;
    }

    static long wholeNumber(String item) throws BadContentException {
        return NumberIds.parse(item.replaceFirst("^(\\d+)([eE])", "$1.$2"))
                .orElseThrow(
                        () -> new BadContentException("index " + Printable.quote(item) + " is not a whole number"));
    }

    int rows() {
        return ids.size();
    }

    Operand.Type type() {
        return type;
    }

    /** Whether it may be shorter than the matrix has rows. */
    boolean isSubset() {
        return type == Operand.Type.VERTICES;
    }

    int count() {
        return count;
    }

    boolean holdsIds() {
        return holdsIds;
    }

    boolean isId(String item) {
        return holdsIds && ids.vertexOf(item) >= 0;
    }

    void add(String item) throws BadContentException {
        if (!holdsIds) {
            add(wholeNumber(item));
            return;
        }
        int vertex = ids.vertexOf(item);
        if (vertex < 0) {
            throw new BadContentException("the graph has no vertex with the id " + Printable.quote(item));
        }
        append(vertex);
    }

    void add(long item) throws BadContentException {
        if (holdsIds) {
            add(Long.toString(item));
            return;
        }
        int rows = rows();
        if (count == rows) {
            throw new BadContentException("more numbers than the matrix's " + rows + " rows");
        }
        if (type == Operand.Type.GROUPS) {
            if (item < 0 || item >= MatrixReader.MAX_ROWS) {
                throw new BadContentException("group " + item + " is outside 0.." + (MatrixReader.MAX_ROWS - 1));
            }
            items.accept((int) item, count++);
            return;
        }
        if (item < base || item - base >= rows) {
            String hint = item == (base == 0 ? rows : 0) ? "; does the list count from " + (1 - base) + "?" : "";
            throw new BadContentException("index " + item + " is outside " + base + ".." + (rows - 1 + base) + hint);
        }
        append((int) item - base);
    }

    void requireWhole() throws BadContentException {
        if (count == 0 && isSubset()) {
            throw new BadContentException("the list names no vertex");
        }
        if (count < rows() && !isSubset()) {
            throw new BadContentException("the list ends after " + count + (holdsIds ? " ids" : " numbers")
                    + ", but the matrix has " + rows() + " rows");
        }
    }

    private void append(int index) throws BadContentException {
        if (listed.get(index)) {
            String item = holdsIds ? "id " + Printable.quote(ids.idOf(index)) : "index " + (index + base);
            throw new BadContentException(item + " is listed twice");
        }
        listed.set(index);
        items.accept(index, count++);
    }
}
