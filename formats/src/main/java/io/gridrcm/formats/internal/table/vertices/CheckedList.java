package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.TextIds;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Operand;
import java.util.BitSet;
import java.util.OptionalLong;

/** Holds a list to its type, and gives its items in numbers from 0. A vertex goes by its id, or from the base. */
final class CheckedList implements ItemSink {
    private final Operand.Type type;
    private final VertexIds ids;
    private final int base;
    private final ListReader.Items items;
    private final TextIds groupNames = new TextIds(IdMemory.unlimited());
    private final int vertices;
    private final boolean holdsIds;
    private final boolean isMask;
    private final boolean namesGroups;
    private final BitSet listed = new BitSet();
    private final BitSet served = new BitSet();
    private int count;
    private int length;

    CheckedList(Operand.Type type, VertexIds ids, int base, ItemSurvey survey, ListReader.Items items) {
        this.type = type;
        this.ids = ids;
        this.base = base;
        this.items = items;
        vertices = ids.size();
        holdsIds = ids.areOwn() && type.namesVertices();
        isMask = type == Operand.Type.VERTICES && survey.isMask();
        namesGroups = type == Operand.Type.GROUPS && survey.areNames();
    }

    static long wholeNumber(String item) throws BadContentException {
        OptionalLong number = NumberIds.parse(item);
        return (number.isPresent() ? number : NumberIds.parse(item.replaceFirst("^(\\d+)([eE])", "$1.$2")))
                .orElseThrow(
                        () -> new BadContentException("index " + Printable.quote(item) + " is not a whole number"));
    }

    static int vertexOf(String id, VertexIds ids) throws BadContentException {
        int vertex = ids.vertexOf(id);
        if (vertex < 0) {
            throw new BadContentException("the graph has no vertex with the id " + Printable.quote(id));
        }
        return vertex;
    }

    static int indexOf(long item, int base, int rows) throws BadContentException {
        if (item < base || item - base >= rows) {
            String hint = item == (base == 0 ? rows : 0) ? "; does the list count from " + (1 - base) + "?" : "";
            throw new BadContentException("index " + item + " is outside " + base + ".." + (rows - 1 + base) + hint);
        }
        return (int) item - base;
    }

    /** How many items it has given. */
    int length() {
        return length;
    }

    @Override
    public void add(int vertex, String item) throws BadContentException {
        if (namesGroups) {
            give(groupNames.number(item), serve(vertex));
        } else if (holdsIds && !isMask) {
            if (count == 0 && type == Operand.Type.VERTICES && ids.vertexOf(item) < 0) {
                throw new BadContentException("the graph has no vertex with the id " + Printable.quote(item)
                        + "; a header must be called vertex");
            }
            give(once(vertexOf(item, ids)), length);
            count++;
        } else {
            addNumber(vertex, wholeNumber(item));
        }
    }

    @Override
    public void add(long item) throws BadContentException {
        if (holdsIds) {
            add(NEXT, Long.toString(item));
        } else {
            addNumber(NEXT, item);
        }
    }

    @Override
    public void end() throws BadContentException {
        if (length == 0 && type == Operand.Type.VERTICES) {
            throw new BadContentException("the list names no vertex");
        }
        if (count < vertices && type != Operand.Type.VERTICES) {
            throw new BadContentException("the list ends after " + count + (holdsIds ? " ids" : " numbers")
                    + ", but the matrix has " + vertices + " rows");
        }
    }

    private void addNumber(int given, long item) throws BadContentException {
        int vertex = serve(given);
        if (isMask) {
            if (item == 1) {
                give(vertex, length);
            }
        } else if (type == Operand.Type.GROUPS) {
            if (item < 0 || item >= MatrixReader.MAX_ROWS) {
                throw new BadContentException("group " + item + " is outside 0.." + (MatrixReader.MAX_ROWS - 1));
            }
            give((int) item, vertex);
        } else if (type == Operand.Type.POSITIONS) {
            give(vertex, once(indexOf(item, base, vertices)));
        } else {
            give(once(indexOf(item, base, vertices)), vertex);
        }
    }

    /** The vertex whose item this is. */
    private int serve(int vertex) throws BadContentException {
        if (count == vertices) {
            throw new BadContentException("more numbers than the matrix's " + vertices + " rows");
        }
        count++;
        if (vertex == NEXT) {
            return count - 1;
        }
        if (served.get(vertex)) {
            throw new BadContentException("the first column names a vertex twice");
        }
        served.set(vertex);
        return vertex;
    }

    private int once(int index) throws BadContentException {
        if (listed.get(index)) {
            String item = holdsIds ? "id " + Printable.quote(ids.idOf(index)) : "index " + (index + base);
            throw new BadContentException(item + " is listed twice");
        }
        listed.set(index);
        return index;
    }

    private void give(int item, int index) {
        items.accept(item, index);
        length++;
    }
}
