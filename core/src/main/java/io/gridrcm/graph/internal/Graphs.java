package io.gridrcm.graph.internal;

import io.gridrcm.graph.Graph;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the engines see a {@link Graph}'s storage, which its public methods hide. */
public final class Graphs {
    private static volatile @Nullable Access access;

    private Graphs() {}

    public static Adjacency adjacencyOf(Graph graph) {
        return access().adjacencyOf(graph);
    }

    /** Shares lists that are square, symmetric and free of diagonal entries. */
    public static Graph wrap(Adjacency adjacency) {
        return wrap(adjacency, false);
    }

    static Graph wrap(Adjacency adjacency, boolean symmetrised) {
        return access().wrap(adjacency, symmetrised);
    }

    /** Called by {@link Graph} as it loads. */
    public static void grant(Access granted) {
        access = granted;
    }

    private static Access access() {
        if (access == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Graph.class);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return Objects.requireNonNull(access);
    }

    /** The private parts of {@link Graph}. */
    public interface Access {
        Adjacency adjacencyOf(Graph graph);

        Graph wrap(Adjacency adjacency, boolean symmetrised);
    }
}
