package io.gridrcm.sparse;

/**
 * Frees the matrices and vectors that were made since it was opened. Scopes nest, and a loop keeps one outside it:
 *
 * <pre>{@code
 * try (Scope scope = space.scope()) {
 *     while (frontier.count() > 0) {
 *         frontier = ...;
 *         scope.keepOnly(frontier);
 *     }
 *     return scope.export(result);
 * }
 * }</pre>
 */
public final class Scope implements AutoCloseable {
    private final Handles handles;
    private int mark; // how many handles belong to the scopes around this one

    Scope(Handles handles) {
        this.handles = handles;
        mark = handles.size();
    }

    /** Frees everything in this scope but these. */
    public void keepOnly(Handle... kept) {
        handles.freeFrom(mark, kept);
    }

    /** Hands a result to the scope around this one. */
    public <T extends Handle> T export(T result) {
        if (handles.moveTo(mark, result)) {
            mark++;
        }
        return result;
    }

    @Override
    public void close() {
        keepOnly();
    }
}
