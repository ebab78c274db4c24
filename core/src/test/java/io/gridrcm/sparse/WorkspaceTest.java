package io.gridrcm.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
    private final Workspace space = Workspace.onThreads(2);
    private final Matrix wide = space.matrix(2, 3, new int[] {0, 1}, new int[] {2, 0}, new double[] {0.5, 4});

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gridrcm.seeds", 150));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOperationEqualsTheDenseReference(int seed) {
        Random random = new Random(seed * 7919L);
        try (Workspace tiny = TestSpaces.tiny(random)) {
            new AlgebraChecks(tiny, random, 150).all();
        }
    }

    @Test
    void aProductInStripesAddsItsTermsInTheSameOrder() {
        int n = 300;
        Random random = new Random(1);
        int[] rows = random.ints(40L * n, 5, n).toArray();
        int[] columns = random.ints(rows.length, 0, n).toArray();
        double[] values = random.doubles(rows.length).toArray();
        double[] x = random.doubles(n).toArray();
        Workspace striped = Workspaces.access().over(new ThreadedBackend(3, new Grain(1, 1), Long.MAX_VALUE));
        Matrix a = striped.matrix(n, n, rows, columns, values);
        double[] expected = new double[n];
        a.forEach((i, j, value) -> expected[i] += value * x[j]);
        Arrays.fill(expected, 0, 5, -1);

        assertThat(a.times(Semiring.PLUS_TIMES, striped.vector(x)).toArray(-1)).isEqualTo(expected);
        Shard shard = Workspaces.onlyShard(striped);
        assertThat(shard.matrix(Workspaces.idOf(a)).stripes(shard.team())).isNotNull();
    }

    @Test
    void aVectorMayTakeInItsOwnProduct() {
        int n = 5000;
        int[] rows = IntStream.range(0, n).toArray();
        Matrix reversal =
                space.pattern(n, n, rows, IntStream.of(rows).map(i -> n - 1 - i).toArray());
        Vector x = space.indices(n);

        x.accumulate(Operator.PLUS, reversal.times(Semiring.PLUS_TIMES, x));

        assertThat(x.toArray(-1)).containsOnly(n - 1);
    }

    @Test
    void refusesShapesThatDoNotMatchWithTheirValues() {
        assertThatThrownBy(() -> wide.times(Semiring.PLUS_TIMES, wide))
                .hasMessageContaining("3 columns do not match 2 rows");
        assertThatThrownBy(() -> wide.times(Semiring.PLUS_TIMES, space.filled(2, 1)))
                .hasMessage("a 2 x 3 real matrix cannot be multiplied by a vector of length 2");
    }

    @Test
    void refusesAListWithARepeatedOrAnUnknownIndex() {
        assertThatThrownBy(() -> wide.extract(space.vector(1, 1), space.indices(3)))
                .hasMessage("a list of 2 places names only 1 distinct indices");
        assertThatThrownBy(() -> wide.extract(space.vector(2), space.indices(3)))
                .hasMessage("the index 2 is no whole number in 0..1");
    }

    @Test
    void aScopeFreesWhatItDoesNotExport() {
        Vector lost;
        Vector kept;
        try (Scope scope = space.scope()) {
            lost = space.filled(3, 1);
            kept = scope.export(wide.times(Semiring.PLUS_TIMES, lost));
        }

        assertThat(kept.toArray(0)).containsExactly(0.5, 4);
        assertThatThrownBy(lost::count).hasMessage("a vector of length 3 was freed with its scope");
    }

    @Test
    void aProductWithoutRoomSaysWhatItNeedsAndLeavesTheWorkspaceWhole() {
        Workspace small = Workspaces.access().over(new ThreadedBackend(2, Grain.DEFAULT, 2_000_000));
        Matrix column = small.pattern(1000, 1, IntStream.range(0, 1000).toArray(), new int[1000]);
        Matrix row = column.transpose();

        assertThatThrownBy(() -> column.times(Semiring.PLUS_TIMES, row))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessageStartingWith("the product has 1000000 entries and needs 12 MB");
        assertThat(row.times(Semiring.PLUS_TIMES, column)
                        .reduceRows(Operator.PLUS)
                        .toArray(0))
                .containsExactly(1000);
    }

    /** Each row of the product joins that many rows of B. With many, only counting shows that it is too large. */
    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void aProductIsRefusedOnceItsCountPassesTheMemory(int inner) {
        int rows = 20_000;
        AtomicInteger steps = new AtomicInteger();
        Workspace small = Workspaces.access()
                .over(new ThreadedBackend(new Team(2, Grain.DEFAULT, steps::incrementAndGet), 40_000_000));
        int[] places = IntStream.range(0, rows * inner).toArray();
        int[] indices = IntStream.range(0, rows).toArray();
        Matrix a = small.pattern(
                rows,
                inner,
                IntStream.of(places).map(k -> k / inner).toArray(),
                IntStream.of(places).map(k -> k % inner).toArray());
        Matrix b = small.pattern(
                inner, rows, IntStream.of(indices).map(k -> k % inner).toArray(), indices);
        steps.set(0);

        Throwable refusal = catchThrowable(() -> a.times(Semiring.PLUS_TIMES, b));

        assertThat(steps.get()).as("a step for each row that was counted").isLessThan(rows / 10);
        assertThat(refusal).hasMessageStartingWith("the product has about 400000000 entries and needs 4800 MB");
    }

    @Test
    void aProductThatJustFitsIsCountedAndBuilt() {
        Workspace small = Workspaces.access().over(new ThreadedBackend(2, Grain.DEFAULT, 12_200_000));
        int[] places = IntStream.range(0, 3000).toArray();
        Matrix a = small.pattern(
                1000,
                3,
                IntStream.of(places).map(k -> k / 3).toArray(),
                IntStream.of(places).map(k -> k % 3).toArray());

        assertThat(a.times(Semiring.PLUS_TIMES, a.transpose()).count()).isEqualTo(1_000_000);
    }

    @Test
    void aSumIsTheSameBeforeAndAfterItsVectorHasBeenRead() {
        Vector few = space.indices(10_000)
                .apply(Operator.PLUS, 1)
                .apply(Operator.DIVIDE_INTO, 1)
                .select(Operator.GREATER, 0.001);

        assertThat(few.reduce(Operator.PLUS)).isEqualTo(few.reduce(Operator.PLUS));
    }

    @Test
    void anInterruptEndsAStepOnAFewEntries() {
        Vector few = space.empty(100).set(3, 1);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> few.apply(Operator.PLUS, 1)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void anInterruptEndsTheComputation() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(wide::count).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
