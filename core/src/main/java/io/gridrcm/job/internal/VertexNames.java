package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** How the user names the vertices of a job's first matrix: by the file's own ids, or by numbers from a base. */
public interface VertexNames {
    /** The first vertex's number. */
    int base();

    boolean areOwn();

    /** The vertex with that name, or -1. */
    int vertexOf(String name) throws IOException;

    List<String> namesOf(int[] vertices) throws IOException;

    /** Takes lines in pieces, which may end inside one. */
    interface Pieces {
        void append(String piece) throws IOException;
    }

    /** The same, a line each, for names that may be too long to be held together. */
    default void list(int[] vertices, Pieces lines) throws IOException {
        lines.append(String.join("\n", namesOf(vertices)) + "\n");
    }

    /** Refuses a name that no vertex has, in the name of that option. */
    default int find(String option, String name) throws IOException {
        int vertex = vertexOf(name);
        if (vertex < 0) {
            throw new RefusedException(option + ": " + lackOf(name));
        }
        return vertex;
    }

    /** Says that no vertex has that name. */
    default String lackOf(String name) {
        return "no vertex in the file has the id '" + name + "'";
    }

    /** The names of vertices that have no ids of their own. */
    record Numbers(int rows, int base) implements VertexNames {
        @Override
        public boolean areOwn() {
            return false;
        }

        @Override
        public int vertexOf(String name) {
            long row = name.matches("\\d{1,18}") ? Long.parseLong(name) - base : -1;
            return row < rows ? (int) row : -1;
        }

        @Override
        public String lackOf(String name) {
            return "'" + name + "' is no row of the matrix, which has " + rows + " rows, counted from " + base;
        }

        @Override
        public List<String> namesOf(int[] vertices) {
            return IntStream.of(vertices)
                    .mapToObj(vertex -> Integer.toString(base + vertex))
                    .toList();
        }
    }
}
