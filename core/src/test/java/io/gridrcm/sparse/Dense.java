package io.gridrcm.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The obvious reference: a table in which NaN stands for no entry. A vector is a table too. */
final class Dense {
    static final double NONE = Double.NaN;

    final int rows;
    final int columns;
    private final double[][] values;

    /** Gives a place's value, or {@link #NONE}. */
    @FunctionalInterface
    interface Rule {
        double at(int row, int column);
    }

    Dense(int rows, int columns, Rule rule) {
        this.rows = rows;
        this.columns = columns;
        values = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                values[i][j] = rule.at(i, j) + 0.0; // the two zeros are one
            }
        }
    }

    /** Small whole numbers, whose sums are exact in any order. Some tables are empty or full, or have empty rows. */
    static Dense random(Random random, int rows, int columns) {
        double density = new double[] {0, 0.03, 0.1, 0.1, 0.4, 0.4, 1}[random.nextInt(7)];
        int emptyRow = density == 1 ? -1 : random.nextInt(4);
        return new Dense(
                rows,
                columns,
                (i, j) -> i % 4 != emptyRow && random.nextDouble() < density ? random.nextInt(12) - 3 : NONE);
    }

    static Dense of(Matrix matrix) {
        Dense read = new Dense(matrix.rows(), matrix.columns(), (i, j) -> NONE);
        List<Long> places = new ArrayList<>();
        matrix.forEach((i, j, value) -> {
            places.add((long) i * read.columns + j);
            read.values[i][j] = value + 0.0;
        });
        assertThat(places).isSorted().doesNotHaveDuplicates().hasSize((int) matrix.count());
        return read;
    }

    static Dense of(Vector vector) {
        Dense read = new Dense(vector.length(), vector.width(), (i, j) -> NONE);
        vector.forEach(0, vector.length(), (i, j, value) -> {
            assertThat(read.has(i, j)).isFalse();
            read.values[i][j] = value + 0.0;
        });
        assertThat(vector.count()).isEqualTo(read.places().length);
        return read;
    }

    /** A single column serves for all. */
    double at(int row, int column) {
        return values[row][columns == 1 ? 0 : column];
    }

    boolean has(int row, int column) {
        return !Double.isNaN(at(row, column));
    }

    Matrix toMatrix(Workspace space) {
        return space.matrix(
                rows,
                columns,
                IntStream.of(places()).map(k -> k / columns).toArray(),
                IntStream.of(places()).map(k -> k % columns).toArray(),
                IntStream.of(places())
                        .mapToDouble(k -> at(k / columns, k % columns))
                        .toArray());
    }

    Vector toVector(Workspace space) {
        Vector vector = space.empty(rows, columns);
        IntStream.of(places()).forEach(k -> vector.set(k / columns, k % columns, at(k / columns, k % columns)));
        return vector;
    }

    Dense transpose() {
        return new Dense(columns, rows, (i, j) -> at(j, i));
    }

    /** Applies the rule at the places that have an entry. */
    Dense map(Rule rule) {
        return new Dense(rows, columns, (i, j) -> has(i, j) ? rule.at(i, j) : NONE);
    }

    Dense masked(Dense mask, boolean complement) {
        return map((i, j) -> mask.has(i, j) != complement ? at(i, j) : NONE);
    }

    Dense intersect(Operator operator, Dense other) {
        return map((i, j) -> other.has(i, j) ? operator.apply(at(i, j), other.at(i, j)) : NONE);
    }

    Dense union(Operator operator, Dense other) {
        return new Dense(rows, columns, (i, j) -> add(operator, at(i, j), other.at(i, j)));
    }

    Dense reduceRows(Operator reduction) {
        return new Dense(rows, 1, (i, j) -> reduce(reduction, columns, k -> at(i, k)));
    }

    Dense times(Semiring semiring, Dense right) {
        Operator add = switch (semiring) {
            case PLUS_TIMES, PLUS_PAIR -> Operator.PLUS;
            case MIN_PLUS, SELECT2ND_MIN, OR_AND -> Operator.MIN;
            case LOGSUM_PLUS -> Operator.LOG_SUM;
        };
        return new Dense(
                rows,
                right.columns,
                (i, j) -> reduce(
                        add,
                        columns,
                        k -> !has(i, k) || !right.has(k, j)
                                ? NONE
                                : switch (semiring) {
                                    case PLUS_TIMES -> at(i, k) * right.at(k, j);
                                    case MIN_PLUS, LOGSUM_PLUS -> at(i, k) + right.at(k, j);
                                    case SELECT2ND_MIN -> right.at(k, j);
                                    case PLUS_PAIR, OR_AND -> 1;
                                }));
    }

    /** Reduces the terms that are there. */
    static double reduce(Operator reduction, int terms, IntToDoubleFunction term) {
        return IntStream.range(0, terms).mapToDouble(term).reduce(NONE, (a, b) -> add(reduction, a, b));
    }

    void assertEquals(String what, Dense actual) {
        assertThat(actual.columns).as(what).isEqualTo(columns);
        assertThat(actual.rows).as(what).isEqualTo(rows);
        for (int i = 0; i < rows; i++) {
            // The slack is for sums of logarithms. It is far too small to hide a fault in whole numbers.
            assertThat(actual.values[i]).as("%s, row %d", what, i).containsExactly(values[i], within(1e-10));
        }
    }

    private static double add(Operator operator, double a, double b) {
        if (Double.isNaN(a)) {
            return b;
        }
        return Double.isNaN(b) ? a : operator.apply(a, b);
    }

    private int[] places() {
        return IntStream.range(0, rows * columns)
                .filter(k -> has(k / columns, k % columns))
                .toArray();
    }
}
