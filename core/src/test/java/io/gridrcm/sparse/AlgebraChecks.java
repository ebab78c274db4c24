package io.gridrcm.sparse;

import static io.gridrcm.sparse.Dense.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds every operation of a workspace to {@link Dense}, on random operands. */
public final class AlgebraChecks {
    /** Division could make a NaN, which the reference takes for no entry. */
    private static final List<Operator> OPERATORS = Stream.of(Operator.values())
            .filter(operator -> !Double.isNaN(operator.apply(0, 0)))
            .toList();

    private final Workspace space;
    private final Random random;
    private final int longestSide;
    private final int rows;
    private final int columns;
    private final Operator operator;
    private final Operator reduction;

    public AlgebraChecks(Workspace space, Random random, int longestSide) {
        this.longestSide = longestSide;
        this.space = space;
        this.random = random;
        rows = side();
        columns = side();
        operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
        reduction = List.of(Operator.PLUS, Operator.MIN, Operator.MAX).get(random.nextInt(3));
    }

    public void all() {
        for (Runnable check : List.<Runnable>of(
                this::vectorsByEntry,
                this::unreadResults,
                this::vectorsByIndex,
                this::ranks,
                this::matricesByEntry,
                this::permutation,
                this::matricesByIndex,
                this::vectorProducts,
                this::symmetricProduct,
                this::matrixProduct)) {
            Scope scope = space.scope();
            try (scope) {
                check.run();
            }
        }
    }

    public void matrixProduct() {
        Dense a = table(rows, side());
        Dense b = table(a.columns, columns);
        Dense mask = table(rows, columns);
        Matrix left = a.toMatrix(space);
        Matrix right = b.toMatrix(space);
        Matrix pattern = mask.toMatrix(space);
        Semiring semiring = Semiring.values()[random.nextInt(Semiring.values().length)];
        Dense product = a.times(semiring, b);

        same("A B over " + semiring, product, left.times(semiring, right));
        same(
                "terms",
                a.times(Semiring.PLUS_PAIR, b).masked(mask, false).reduceRows(Operator.PLUS),
                left.countTerms(right, pattern));
        same("A B in a mask", product.masked(mask, false), left.times(semiring, right, Mask.of(pattern)));
        same("A B outside a mask", product.masked(mask, true), left.times(semiring, right, Mask.not(pattern)));
    }

    public void permutation() {
        Dense a = table(rows, rows);
        int[] oldOfNew = distinct(rows, rows);
        Vector list = vectorOf(oldOfNew);

        same(
                "A[p][:, p]",
                new Dense(rows, rows, (i, j) -> a.at(oldOfNew[i], oldOfNew[j])),
                a.toMatrix(space).extract(list, list));
    }

    private void vectorsByEntry() {
        Dense x = table(rows, 1 + random.nextInt(3));
        Dense y = table(rows, random.nextBoolean() ? 1 : x.columns);
        Vector u = x.toVector(space);
        Vector v = y.toVector(space);

        same("apply " + operator, x.map((i, j) -> operator.apply(x.at(i, j), 2)), u.apply(operator, 2));
        same("select", x.map((i, j) -> x.at(i, j) < 2 ? x.at(i, j) : NONE), u.select(Operator.LESS, 2));
        same(
                "select against",
                x.map((i, j) -> x.at(i, j) < y.at(i, j) ? x.at(i, j) : NONE),
                u.select(Operator.LESS, v));
        same("mask", x.masked(y, false), u.select(Mask.of(v)));
        same("complement", x.masked(y, true), u.select(Mask.not(v)));
        same("intersect " + operator, x.intersect(operator, y), u.intersect(operator, v));
        same("union " + operator, x.union(operator, y), u.union(operator, v));
        same("reduce columns", x.reduceRows(reduction), u.reduceRows(reduction));
        double total = x.reduceRows(reduction).transpose().reduceRows(reduction).at(0, 0);
        assertThat(u.reduce(reduction)).isEqualTo(Double.isNaN(total) ? reduction.identity() : total);
        same("accumulate " + operator, x.union(operator, y), u.accumulate(operator, v));
        same("the operand", y, v);
    }

    /** Steps that nobody reads in between share a pass, and take the arrays of the vectors that were freed. */
    private void unreadResults() {
        Dense a = table(rows, rows);
        Matrix matrix = a.toMatrix(space);
        try (Scope scope = space.scope()) {
            Dense[] expected = {new Dense(rows, 1, (i, j) -> i), new Dense(rows, 1, (i, j) -> 2), table(rows, 1)};
            Vector[] actual = {space.indices(rows), space.filled(rows, 2), expected[2].toVector(space)};
            for (int step = 0, products = 0; step < 30; step++) {
                int first = random.nextInt(3);
                int second = random.nextInt(3);
                int kind = random.nextInt(products < 3 ? 8 : 7); // so that all sums stay exact
                int target = kind == 0 ? first : random.nextInt(3);
                Dense x = expected[first];
                Dense y = expected[second];
                Vector u = actual[first];
                Vector v = actual[second];
                products += kind / 7;
                expected[target] = switch (kind) {
                    case 0, 1 -> x.union(Operator.MINUS, y);
                    case 2 -> x.intersect(Operator.PLUS, y);
                    case 3 -> x.map((i, j) -> x.at(i, j) <= y.at(i, j) ? x.at(i, j) : NONE);
                    case 4 -> x.masked(y, true);
                    case 5 -> x.map((i, j) -> x.at(i, j) + 1);
                    case 6 -> new Dense(rows, 1, (i, j) -> 3);
                    default -> a.times(Semiring.PLUS_TIMES, x);
                };
                actual[target] = switch (kind) {
                    case 0 -> u.accumulate(Operator.MINUS, v);
                    case 1 -> u.union(Operator.MINUS, v);
                    case 2 -> u.intersect(Operator.PLUS, v);
                    case 3 -> u.select(Operator.LESS_OR_EQUAL, v);
                    case 4 -> u.select(Mask.not(v));
                    case 5 -> u.apply(Operator.PLUS, 1);
                    case 6 -> space.filled(rows, 3);
                    default -> matrix.times(Semiring.PLUS_TIMES, u);
                };
                scope.keepOnly(actual);
            }
            IntStream.range(0, 3).forEach(k -> same("vector " + k, expected[k], actual[k]));
        }
    }

    private void vectorsByIndex() {
        Dense x = table(rows, 1);
        Dense from = table(columns, 1).map((i, j) -> rows == 0 ? NONE : random.nextInt(rows));
        Dense to = table(rows, 1).map((i, j) -> columns == 0 ? NONE : random.nextInt(columns));
        Vector u = x.toVector(space);

        same("indices", new Dense(rows, 1, (i, j) -> i), space.indices(rows));
        same("filled", new Dense(rows, 1, (i, j) -> 7), space.filled(rows, 7));
        same("extract", from.map((i, j) -> x.at((int) from.at(i, 0), 0)), u.extract(from.toVector(space)));
        same(
                "scatter",
                new Dense(
                        columns, 1, (k, j) -> Dense.reduce(reduction, rows, i -> to.at(i, 0) == k ? x.at(i, 0) : NONE)),
                u.scatter(reduction, to.toVector(space), columns));
    }

    private void ranks() {
        Dense x = table(rows, 1);
        Dense ties = table(rows, 1);
        List<Integer> byValue = IntStream.range(0, rows)
                .filter(i -> x.has(i, 0))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x.at(i, 0)))
                .toList();
        List<Integer> byBoth = byValue.stream()
                .sorted(Comparator.<Integer>comparingDouble(i -> x.at(i, 0)).thenComparingDouble(i -> ties.at(i, 0)))
                .toList();
        Vector u = x.toVector(space);

        same("sortperm", x.map((i, j) -> byBoth.indexOf(i)), u.sortperm(ties.toVector(space)));
        assertThat(IntStream.of(u.lowest(3)).boxed())
                .containsExactlyElementsOf(byValue.stream().limit(3).toList());
    }

    private void matricesByEntry() {
        Dense a = table(rows, columns);
        Dense b = table(rows, columns);
        Dense u = table(rows, 1);
        Dense v = table(columns, 1);
        Matrix left = a.toMatrix(space);
        Matrix right = b.toMatrix(space);

        same("transpose", a.transpose(), left.transpose());
        same("pattern", a.map((i, j) -> 1), left.as(Field.PATTERN));
        same("apply " + operator, a.map((i, j) -> operator.apply(a.at(i, j), 2)), left.apply(operator, 2));
        same("select", a.map((i, j) -> a.at(i, j) > 2 ? a.at(i, j) : NONE), left.select(Operator.GREATER, 2));
        same(
                "select by ends",
                a.map((i, j) -> u.at(i, 0) < v.at(j, 0) ? a.at(i, j) : NONE),
                left.select(u.toVector(space), Operator.LESS, v.toVector(space)));
        same("intersect " + operator, a.intersect(operator, b), left.intersect(operator, right));
        same("union " + operator, a.union(operator, b), left.union(operator, right));
        same("reduce rows", a.reduceRows(reduction), left.reduceRows(reduction));
    }

    private void matricesByIndex() {
        Dense a = table(rows, columns);
        int[] r = distinct(random.nextInt(rows + 1), rows);
        int[] c = distinct(random.nextInt(columns + 1), columns);
        Dense b = table(r.length, c.length);
        Dense rowGroup = table(rows, 1).map((i, j) -> random.nextInt(3));
        Dense columnGroup = table(columns, 1).map((i, j) -> random.nextInt(4));
        Matrix matrix = a.toMatrix(space);

        same(
                "extract",
                new Dense(r.length, c.length, (i, j) -> a.at(r[i], c[j])),
                matrix.extract(vectorOf(r), vectorOf(c)));
        same(
                "assign",
                new Dense(
                        rows,
                        columns,
                        (i, j) -> placeOf(i, r) < 0 || placeOf(j, c) < 0
                                ? a.at(i, j)
                                : b.at(placeOf(i, r), placeOf(j, c))),
                matrix.assign(vectorOf(r), vectorOf(c), b.toMatrix(space)));
        same(
                "relabel",
                selector(rowGroup, 3)
                        .transpose()
                        .times(Semiring.PLUS_TIMES, a)
                        .times(Semiring.PLUS_TIMES, selector(columnGroup, 4)),
                matrix.relabel(rowGroup.toVector(space), columnGroup.toVector(space), 3, 4));
    }

    private void vectorProducts() {
        Dense a = table(rows, columns);
        Matrix matrix = a.toMatrix(space);
        for (Semiring semiring : Semiring.values()) {
            Dense x = table(columns, 1 + random.nextInt(2));
            Dense y = table(rows, x.columns);
            Vector u = x.toVector(space);
            Vector v = y.toVector(space);
            Dense right = a.times(semiring, x);
            Dense left = a.transpose().times(semiring, y);

            same("y A over " + semiring, left, v.times(semiring, matrix));
            same("A x over " + semiring, right, matrix.times(semiring, u));
            same("A x in a mask", right.masked(y, false), matrix.times(semiring, u, Mask.of(v)));
            same("y A outside a mask", left.masked(x, true), v.times(semiring, matrix, Mask.not(u)));
        }
    }

    /** A matrix that is known to be its own transpose takes other paths. */
    private void symmetricProduct() {
        Dense upper = table(rows, rows).map((i, j) -> i < j ? 1 : NONE);
        Dense a = upper.union(Operator.FIRST, upper.transpose());
        int[] places = IntStream.range(0, rows * rows)
                .filter(k -> upper.has(k / rows, k % rows))
                .toArray();
        Matrix matrix = space.matrix(Graph.fromCoo(
                rows,
                IntStream.of(places).map(k -> k / rows).toArray(),
                IntStream.of(places).map(k -> k % rows).toArray()));
        Dense mask = table(rows, 1);
        for (Semiring semiring : Semiring.values()) {
            Dense x = table(rows, 1);
            same(
                    "A x over " + semiring,
                    a.times(semiring, x).masked(mask, true),
                    matrix.times(semiring, x.toVector(space), Mask.not(mask.toVector(space))));
        }
    }

    private int side() {
        return random.nextInt(Math.max(3, longestSide >> (2 * random.nextInt(3))));
    }

    private Dense table(int height, int width) {
        return Dense.random(random, height, width);
    }

    private int[] distinct(int count, int bound) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, bound).boxed().toList());
        Collections.shuffle(all, random);
        return all.stream().limit(count).mapToInt(Integer::intValue).toArray();
    }

    private Vector vectorOf(int[] list) {
        return space.vector(IntStream.of(list).asDoubleStream().toArray());
    }

    private static int placeOf(int index, int[] list) {
        return IntStream.range(0, list.length)
                .filter(k -> list[k] == index)
                .findFirst()
                .orElse(-1);
    }

    private static Dense selector(Dense group, int groups) {
        return new Dense(group.rows, groups, (i, g) -> group.at(i, 0) == g ? 1 : NONE);
    }

    private static void same(String what, Dense expected, Matrix actual) {
        expected.assertEquals(what, Dense.of(actual));
    }

    private static void same(String what, Dense expected, Vector actual) {
        expected.assertEquals(what, Dense.of(actual));
    }
}
