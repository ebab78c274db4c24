package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Matrices for the writers' tests, as lists of {@code [row, column, words...]}. */
record Matrices(Shape shape, List<List<Long>> entries) implements SortedEntries {
    static Matrices random(Random random, Shape shape, int count) {
        List<List<Long>> entries = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            LongStream place = LongStream.of(random.nextInt(shape.rows()), random.nextInt(shape.columns()));
            entries.add(LongStream.concat(place, random.longs(shape.field().words()))
                    .boxed()
                    .toList());
        }
        entries.sort(Comparator.comparing(entry -> entry.get(0) * shape.columns() + entry.get(1)));
        return new Matrices(shape, entries);
    }

    /** An integer matrix from its sorted entries, each a row, a column and a value. */
    static Matrices of(int rows, int columns, long... triples) {
        return new Matrices(
                new Shape(rows, columns, Field.INTEGER),
                IntStream.range(0, triples.length / 3)
                        .mapToObj(k -> List.of(triples[3 * k], triples[3 * k + 1], triples[3 * k + 2]))
                        .toList());
    }

    static List<List<Long>> entriesOf(SortedEntries matrix, int fromRow, int toRow) throws IOException {
        List<List<Long>> entries = new ArrayList<>();
        int length = 2 + matrix.shape().field().words();
        EntryVisitor.visitRows(
                matrix,
                fromRow,
                toRow,
                (row, column, first, second) -> entries.add(
                        List.of((long) row, (long) column, first, second).subList(0, length)));
        return entries;
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        EntryBuffer out = new EntryBuffer(shape.field(), sink);
        for (List<Long> entry : entries) {
            if (entry.get(0) >= fromRow && entry.get(0) < toRow) {
                long first = entry.size() > 2 ? entry.get(2) : 0;
                out.add(entry.get(0).intValue(), entry.get(1).intValue(), first, entry.get(entry.size() - 1));
            }
        }
        out.flush();
    }
}
