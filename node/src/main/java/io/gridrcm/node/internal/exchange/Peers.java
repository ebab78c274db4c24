package io.gridrcm.node.internal.exchange;

import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.stream.IntStream;

/** The three groups that a cell belongs to. */
public record Peers(Group row, Group column, Group all) {

    public static Peers of(Exchanges exchanges, GridShape shape, int cell) {
        int row = shape.rowOf(cell);
        int column = shape.columnOf(cell);
        return new Peers(
                new Group(exchanges, IntStream.range(0, shape.columns()).map(j -> shape.cell(row, j))),
                new Group(exchanges, IntStream.range(0, shape.rows()).map(i -> shape.cell(i, column))),
                new Group(exchanges, IntStream.range(0, shape.cells())));
    }
}
