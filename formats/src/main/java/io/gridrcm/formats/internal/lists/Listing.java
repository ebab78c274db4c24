package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import java.util.BitSet;

/** A list that is being read, held to naming each vertex or position once: by its id, or by a number from the base. */
final class Listing {
    private final VertexIds ids;
    private final boolean holdsIds;
    private final int base;
    private final int[] list;
    private final BitSet listed;
    private int count;

    Listing(VertexIds ids, boolean holdsIds, int base) {
        this.ids = ids;
        this.holdsIds = holdsIds;
        this.base = base;
        this.list = new int[ids.size()];
        this.listed = new BitSet(ids.size());
    }

    static long wholeNumber(String item) throws BadContentException {
        return NumberIds.parse(item.replaceFirst("^(\\d+)([eE])", "$1.$2"))
                .orElseThrow(
                        () -> new BadContentException("index " + Printable.quote(item) + " is not a whole number"));
    }

    int rows() {
        return list.length;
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

    /** The list itself, in numbers from 0. */
    int[] items() {
        return list;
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
        if (item < base || item - base >= rows) {
            String hint = item == (base == 0 ? rows : 0) ? "; does the list count from " + (1 - base) + "?" : "";
            throw new BadContentException("index " + item + " is outside " + base + ".." + (rows - 1 + base) + hint);
        }
        append((int) item - base);
    }

    void requireWhole() throws BadContentException {
        if (count < rows()) {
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
        list[count++] = index;
    }
}
