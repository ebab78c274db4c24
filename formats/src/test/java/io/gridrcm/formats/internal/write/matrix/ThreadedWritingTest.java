package io.gridrcm.formats.internal.write.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.PermutedEntries;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.threads.internal.Grain;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the writing of a workspace's matrix, on threads and in bulk, to that of a plain list of its entries. */
class ThreadedWritingTest {
    private static final int ROWS = 60;
    private static final Grain FINE = new Grain(4, 4);

    private final Random random = new Random(5);

    @ParameterizedTest
    @EnumSource(Field.class)
    void aPermutedMatrixHasTheSameBytesOnAnyThreadsAndInAnyRoom(Field field) throws IOException {
        for (int entries : new int[] {0, 40, 3000}) {
            Matrices matrix = Matrices.random(random, new Shape(ROWS, ROWS, field), entries);
            List<Integer> oldOfNew =
                    new ArrayList<>(IntStream.range(0, ROWS).boxed().toList());
            Collections.shuffle(oldOfNew, random);
            for (int threads : new int[] {1, 3}) {
                check(matrix, oldOfNew, threads, false);
                check(matrix, oldOfNew, threads, entries == 3000);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.graph", "a.petsc", "a.mtx.gz", "a.npz.zst", "a.mtx.bz2", "a.mtx.xz"})
    void aPatternHasTheSameBytesOnAnyThreads(String name) throws IOException {
        Matrices matrix = Matrices.random(random, new Shape(3000, 3000, Field.PATTERN), 20_000);
        try (Workspace space = Workspaces.access().over(new ThreadedBackend(3, new Grain(256, 256), Long.MAX_VALUE))) {
            SortedEntries held = Workspaces.entriesOf(load(matrix, space).symmetrised());
            Matrices plain = new Matrices(held.shape(), Matrices.entriesOf(held, 0, 3000));
            assertThat(bytes(name, held, Symmetry.SYMMETRIC)).isEqualTo(bytes(name, plain, Symmetry.SYMMETRIC));
        }
    }

    private static void check(Matrices matrix, List<Integer> oldOfNew, int threads, boolean cramped)
            throws IOException {
        long room = cramped
                ? 5 * Block.bytes(matrix.entries().size(), matrix.shape().field()) / 2 + 4000
                : Long.MAX_VALUE;
        try (Workspace space = Workspaces.access().over(new ThreadedBackend(threads, FINE, room))) {
            Vector list = space.vector(oldOfNew.stream().mapToDouble(old -> old).toArray());
            Matrix a = load(matrix, space);
            Result.OfMatrix result = Extract.of(a, Symmetry.GENERAL, list, list);
            assertThat(result.built().entries() instanceof PermutedEntries)
                    .as("is extracted by each scan")
                    .isEqualTo(cramped);

            Matrices expected = permuted(matrix, oldOfNew);
            assertThat(Matrices.entriesOf(result.entries(), 7, 41)).isEqualTo(Matrices.entriesOf(expected, 7, 41));
            assertThat(Matrices.entriesOf(result.entries().built(7, 41), 7, 41))
                    .isEqualTo(Matrices.entriesOf(expected, 7, 41));
            assertThat(result.entries().rowLengths(7, 41, true)).isEqualTo(expected.rowLengths(7, 41, true));
            for (String name : List.of("a.mtx", "a.npz")) {
                for (Symmetry symmetry : List.of(Symmetry.GENERAL, Symmetry.SYMMETRIC)) {
                    assertThat(bytes(name, result.entries(), symmetry)).isEqualTo(bytes(name, expected, symmetry));
                }
            }
        }
    }

    /** Duplicates come in the order of their values' bits. */
    private static Matrices permuted(Matrices matrix, List<Integer> oldOfNew) {
        List<List<Long>> entries = new ArrayList<>();
        for (List<Long> entry : matrix.entries()) {
            List<Long> moved = new ArrayList<>(entry);
            moved.set(0, (long) oldOfNew.indexOf(entry.get(0).intValue()));
            moved.set(1, (long) oldOfNew.indexOf(entry.get(1).intValue()));
            entries.add(moved);
        }
        entries.sort(Comparator.comparing(entry -> entry.toArray(Long[]::new), Arrays::compare));
        return new Matrices(matrix.shape(), entries);
    }

    private static Matrix load(Matrices matrix, Workspace space) throws IOException {
        List<List<Long>> entries = matrix.entries();
        MatrixSource source = new ArraySource(
                matrix.shape(),
                entries.stream().mapToInt(entry -> entry.get(0).intValue()).toArray(),
                entries.stream().mapToInt(entry -> entry.get(1).intValue()).toArray(),
                entries.stream()
                        .flatMap(entry -> entry.stream().skip(2))
                        .mapToLong(word -> word)
                        .toArray());
        return Workspaces.load(space, source, Duplicates.KEEP);
    }

    private static byte[] bytes(String name, SortedEntries matrix, Symmetry symmetry) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MatrixOutput.named(name).write(matrix.watchedBy(share -> {}), symmetry, out);
        return out.toByteArray();
    }
}
