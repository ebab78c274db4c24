package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.Printable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** How the user names the vertices of a job's first matrix: by the file's own ids, or by numbers from a base. */
public interface VertexNames {
    /** The first vertex's number. */
    int base();

    boolean areOwn();

    /** Refuses a name that no vertex has, in the name of that option. */
    int find(String option, String name) throws IOException;

    List<String> namesOf(int[] vertices) throws IOException;

    /** From ids that this process holds. */
    static VertexNames of(VertexIds ids, int base) {
        return new Held(ids, base);
    }

    /** See {@link #of}. */
    record Held(VertexIds ids, int base) implements VertexNames {
        @Override
        public boolean areOwn() {
            return ids.areOwn();
        }

        @Override
        public int find(String option, String name) {
            if (areOwn()) {
                int vertex = ids.vertexOf(name);
                if (vertex < 0) {
                    throw new BadInputException(option + ": no vertex in the file has the id " + Printable.quote(name));
                }
                return vertex;
            }
            long row = name.matches("\\d{1,18}") ? Long.parseLong(name) - base : -1;
            if (row < 0 || row >= ids.size()) {
                throw new BadInputException(option + ": " + Printable.quote(name)
                        + " is no row of the matrix, which has " + ids.size() + " rows, counted from " + base);
            }
            return (int) row;
        }

        @Override
        public List<String> namesOf(int[] vertices) {
            return IntStream.of(vertices)
                    .mapToObj(vertex -> areOwn() ? ids.idOf(vertex) : Integer.toString(base + vertex))
                    .toList();
        }
    }
}
