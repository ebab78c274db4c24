package io.gridrcm.ordering.internal.grid;

/**
 * The part of a sweep that one cell walked alone.
 *
 * @param supersteps those that clustered the graph, began and ended the walks, and filled the pool
 * @param mostPooled the most entries in this cell's pool at any time
 */
public record Walked(int walks, int levels, int supersteps, int mostPooled) {
    public static final Walked NOTHING = new Walked(0, 0, 0, 0);

    public Walked plus(Walked more) {
        return new Walked(
                walks + more.walks,
                levels + more.levels,
                supersteps + more.supersteps,
                Math.max(mostPooled, more.mostPooled));
    }
}
