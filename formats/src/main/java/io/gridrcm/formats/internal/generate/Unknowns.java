package io.gridrcm.formats.internal.generate;

import java.util.function.IntConsumer;

/** Several consecutive vertices for each point of a shape, joined to each other and to those of its neighbours. */
record Unknowns(GraphShape points, int each) implements GraphShape {
    Unknowns {
        if (each < 1) {
            throw new IllegalArgumentException("a point has " + each + " unknowns, but needs at least 1");
        }
        long rows = (long) points.vertices() * each;
        if (rows > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("%s unknowns at each of %s points make %s rows, and the limit is %s"
                    .formatted(each, points.vertices(), rows, Integer.MAX_VALUE));
        }
    }

    @Override
    public int vertices() {
        return points.vertices() * each;
    }

    @Override
    public long edges() {
        return edgesFor(points.edges());
    }

    @Override
    public long expectedEdges() {
        return edgesFor(points.expectedEdges());
    }

    @Override
    public int degreeBound() {
        return (int) Math.min(vertices(), (points.degreeBound() + 1L) * each) - 1;
    }

    @Override
    public void forEachLaterNeighbour(int vertex, IntConsumer action) {
        int point = vertex / each;
        forEachUnknown(point, vertex + 1, action);
        points.forEachLaterNeighbour(point, neighbour -> forEachUnknown(neighbour, neighbour * each, action));
    }

    private void forEachUnknown(int point, int from, IntConsumer action) {
        for (int vertex = from; vertex < (point + 1) * each; vertex++) {
            action.accept(vertex);
        }
    }

    private long edgesFor(long pointEdges) {
        return pointEdges * each * each + vertices() * (each - 1L) / 2;
    }
}
