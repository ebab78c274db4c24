package io.gridrcm.formats;

import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A matrix as a plain list of exact values, with both triangles spelled out. */
final class ExactMatrix {
    final List<Entry> entries = new ArrayList<>();

    record Entry(int row, int column, BigDecimal real, BigDecimal imaginary) {
        Entry {
            real = real.stripTrailingZeros();
            imaginary = imaginary.stripTrailingZeros();
        }
    }

    static ExactMatrix read(Path path) throws IOException {
        ExactMatrix matrix = new ExactMatrix();
        try (MatrixFile file = MatrixFile.open(path)) {
            MatrixReader reader = MatrixFiles.access().partsOf(file).get(0).reader();
            reader.streamValues(matrix.sink(reader.storage().symmetry()));
        }
        return matrix;
    }

    /** Fills this matrix at random, and returns its Matrix Market text. */
    String fill(Random random, int rows, Field field, Symmetry symmetry, boolean duplicates, boolean belowInt) {
        ValueSink sink = sink(symmetry);
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int columns = symmetry == Symmetry.GENERAL ? rows : row + (symmetry == Symmetry.SKEW_SYMMETRIC ? 0 : 1);
            for (int column = 0; column < columns; column++) {
                for (int copies = random.nextInt(duplicates ? 6 : 5) - 3; copies > 0; copies--) {
                    lines.add((row + 1) + " " + (column + 1) + put(sink, row, column, field, belowInt, random));
                }
            }
        }
        Collections.shuffle(lines, random);
        String words = (field + " " + symmetry).replace('_', '-');
        return "%%MatrixMarket matrix coordinate " + words + "\n" + rows + " " + rows + " " + lines.size() + "\n"
                + String.join("\n", lines);
    }

    List<Entry> permuted(Permutation p) {
        return entries.stream()
                .map(entry -> new Entry(p.newOf(entry.row), p.newOf(entry.column), entry.real, entry.imaginary))
                .toList();
    }

    private static String put(ValueSink sink, int row, int column, Field field, boolean belowInt, Random random) {
        long integer = (belowInt ? random.nextInt() : random.nextLong()) >> random.nextInt(Long.SIZE);
        double real = Math.scalb(random.nextGaussian(), random.nextInt(belowInt ? 125 : 200) - 100);
        double imaginary = random.nextGaussian();
        switch (field) {
            case PATTERN -> sink.pattern(row, column);
            case INTEGER -> sink.integer(row, column, integer);
            case REAL -> sink.real(row, column, real);
            case COMPLEX -> sink.complex(row, column, real, imaginary);
        }
        return List.of("", " " + integer, " " + real, " " + real + " " + imaginary)
                .get(field.ordinal());
    }

    private ValueSink sink(Symmetry symmetry) {
        return new ValueSink() {
            @Override
            public void pattern(int row, int column) {
                integer(row, column, 1);
            }

            @Override
            public void integer(int row, int column, long value) {
                add(new Entry(row, column, new BigDecimal(value), BigDecimal.ZERO), symmetry);
            }

            @Override
            public void real(int row, int column, double value) {
                complex(row, column, value, 0);
            }

            @Override
            public void complex(int row, int column, double real, double imaginary) {
                add(new Entry(row, column, new BigDecimal(real), new BigDecimal(imaginary)), symmetry);
            }
        };
    }

    private void add(Entry entry, Symmetry symmetry) {
        entries.add(entry);
        if (symmetry != Symmetry.GENERAL && entry.row != entry.column) {
            entries.add(new Entry(
                    entry.column,
                    entry.row,
                    symmetry == Symmetry.SKEW_SYMMETRIC ? entry.real.negate() : entry.real,
                    symmetry == Symmetry.SYMMETRIC ? entry.imaginary : entry.imaginary.negate()));
        }
    }
}
