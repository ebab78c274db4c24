package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.SplitMix;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Team;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Tests symmetry in one sequential pass: each entry has a hash that its mirror image shares, and adds it times its
 * signed distance from the diagonal. The sum over all of a symmetric matrix's blocks is 0. That of any other is 0 about
 * once in 2^64, times the power of two in the distances of the entries that differ.
 *
 * <p>The hash's multipliers come from a key that is drawn anew for each test, so no file can be made to pass.
 */
public final class MirrorChecksum {
    private final long offset;
    private final long first;
    private final long second;

    /**
     * Both are 0 over a matrix that equals its transpose bit for bit.
     *
     * @param values takes 0.0 and -0.0 alike
     * @param negativeZeros is over the places of the latter
     */
    public record Sums(long values, long negativeZeros) {
        public static final Sums NONE = new Sums(0, 0);

        public Sums plus(Sums other) {
            return new Sums(values + other.values, negativeZeros + other.negativeZeros);
        }

        public boolean areZero() {
            return (values | negativeZeros) == 0;
        }
    }

    public MirrorChecksum(long key) {
        offset = SplitMix.at(key, 0);
        first = SplitMix.at(key, 1) | 1;
        second = SplitMix.at(key, 2) | 1;
    }

    /** It rests on the clocks, to the nanosecond. A secure generator takes longer to start than a small job. */
    public static long newKey() {
        return new SplittableRandom().nextLong();
    }

    /** Whether a square block equals its transpose, bit for bit. */
    static boolean isSymmetric(Block block, Team team) {
        return new MirrorChecksum(newKey())
                .of(block, IntUnaryOperator.identity(), null, team)
                .areZero();
    }

    /**
     * The sums over a block, whose rows and columns have those indices in the whole matrix.
     *
     * @param globalColumn null if the block has all the columns
     */
    public Sums of(Block block, IntUnaryOperator globalRow, int @Nullable [] globalColumn, Team team) {
        if (block.knownSymmetric) {
            return Sums.NONE;
        }
        AtomicLong values = new AtomicLong();
        AtomicLong negativeZeros = new AtomicLong();
        team.forSpans(block.rows(), block.entries(), (from, to) -> {
            long sum = 0;
            for (int row = from; row < to; row++) {
                sum += ofRow(block, row, globalRow.applyAsInt(row), globalColumn, negativeZeros);
            }
            values.addAndGet(sum);
        });
        return new Sums(values.get(), negativeZeros.get());
    }

    private long ofRow(Block block, int row, int i, int @Nullable [] globalColumn, AtomicLong negativeZeros) {
        Adjacency lists = block.lists();
        int[] columns = lists.page(row);
        long[] words = block.words(row);
        int wordsEach = block.field().words();
        boolean hasSignedZeros = block.field() != Field.INTEGER;
        long sum = 0;
        long ofZeros = 0;
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            int j = globalColumn == null ? columns[at] : globalColumn[columns[at]];
            long hash = ofPlace(i, j);
            for (int part = at * wordsEach, next = part + wordsEach; part < next; part++) {
                long word = words[part];
                if (word == Long.MIN_VALUE && hasSignedZeros) {
                    ofZeros += term(i, j, hash);
                    word = 0;
                }
                hash = mix(hash + word);
            }
            sum += term(i, j, hash);
        }
        if (ofZeros != 0) {
            negativeZeros.addAndGet(ofZeros);
        }
        return sum;
    }

    long ofPlace(int i, int j) {
        // For nearly every offset, an entry shares this product with its mirror image alone.
        return mix((i + offset) * (j + offset));
    }

    static long term(int i, int j, long hash) {
        return (j - i) * (hash ^ (hash >>> Integer.SIZE));
    }

    long mix(long value) {
        long bits = (value ^ (value >>> Integer.SIZE)) * first;
        return (bits ^ (bits >>> Integer.SIZE)) * second;
    }
}
