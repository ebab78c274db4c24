package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.job.internal.VertexNames;
import java.util.List;
import java.util.stream.IntStream;

/** The names of vertices that have ids of their own, which this process holds. */
public record OwnIds(VertexIds ids, int base) implements VertexNames {
    /** These names, or numbers from the base if the ids are not the file's own. */
    public static VertexNames orNumbers(VertexIds ids, int base) {
        return ids.areOwn() ? new OwnIds(ids, base) : new VertexNames.Numbers(ids.size(), base);
    }

    @Override
    public boolean areOwn() {
        return true;
    }

    @Override
    public int vertexOf(String name) {
        return ids.vertexOf(name);
    }

    @Override
    public List<String> namesOf(int[] vertices) {
        return IntStream.of(vertices).mapToObj(ids::idOf).toList();
    }
}
