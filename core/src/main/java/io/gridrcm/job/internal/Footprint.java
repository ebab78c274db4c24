package io.gridrcm.job.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.GraphShare;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * About how much memory a job holds at its peak. Where that depends on the data, as a product's size does, this is a
 * first guess, and the cells refuse what passes it.
 *
 * @param stages each frees its memory before the next begins
 * @param lines the longest side of any matrix
 * @param needsOneCell if no larger grid can run the job, the reason as a clause
 * @param sweptEntries if the job's time goes into reading and sweeping a graph, that graph's entries
 */
public record Footprint(
        List<Stage> stages, int lines, @Nullable String needsOneCell, OptionalLong sweptEntries) {
    /** What is held during one part of a job. */
    public interface Stage {
        double bytesPerCell(int gridRows, int gridColumns);

        /** With no grid. */
        long bytesOnThreads();
    }

    public Footprint(long spread, int lines, int bytesPerLine) {
        this(spread, lines, bytesPerLine, 0);
    }

    /**
     * That of a program over the algebra.
     *
     * @param spread the bytes that the cells divide among them: matrices' entries and vectors
     * @param bytesPerLine what a cell needs for each row and each column of its blocks
     * @param gathered what one cell needs while it works alone, and nothing is being built beside that
     */
    public Footprint(long spread, int lines, int bytesPerLine, long gathered) {
        this(List.of(new Algebra(spread, lines, bytesPerLine, gathered)), lines, null, OptionalLong.empty());
    }

    /**
     * That of loading, ordering and measuring a graph, whose {@code entries} are each stored one and its mirror image.
     */
    public static Footprint ofOrdering(int rows, long entries, Options options) {
        return of(new OrderedGraph(rows, entries, entries, options));
    }

    /** The same for a file. A general one may hold its mirror images, but the cells are sent them again. */
    public static Footprint ofOrdering(Header matrix, Options options) {
        long sent = matrix.symmetry() == Symmetry.GENERAL ? 2 * matrix.entries() : matrix.entries();
        return of(new OrderedGraph(matrix.shape().rows(), matrix.entries(), sent, options));
    }

    private static Footprint of(OrderedGraph graph) {
        Options options = graph.options;
        return new Footprint(
                List.of(graph),
                graph.rows,
                null,
                options.method().reducesFill() ? OptionalLong.empty() : OptionalLong.of(graph.sent));
    }

    /** What a matrix takes while it is built, from a file or from another matrix. */
    public static long building(Header matrix) {
        return matrix.entries() * Long.BYTES * (1 + matrix.shape().field().words());
    }

    /** What it takes once built. */
    public static long built(Header matrix) {
        return Block.bytes(matrix.entries(), matrix.shape().field());
    }

    /** This, and afterwards the other on the same cells. */
    public Footprint then(Footprint next) {
        return new Footprint(
                Stream.concat(stages.stream(), next.stages.stream()).toList(),
                Math.max(lines, next.lines),
                needsOneCell,
                sweptEntries);
    }

    /** The same for a job that no larger grid can run, for {@linkplain Kind#needsOneCell that reason}. */
    public Footprint onOneCell(String reason) {
        return new Footprint(stages, lines, reason, sweptEntries);
    }

    public double bytesPerCell(int gridRows, int gridColumns) {
        return stages.stream()
                .mapToDouble(stage -> stage.bytesPerCell(gridRows, gridColumns))
                .max()
                .orElse(0);
    }

    public long bytesOnThreads() {
        long peak = 0;
        for (Stage stage : stages) {
            peak = Math.max(peak, stage.bytesOnThreads());
        }
        return peak;
    }

    private record Algebra(long spread, int lines, int bytesPerLine, long gathered) implements Stage {
        @Override
        public double bytesPerCell(int gridRows, int gridColumns) {
            double share = GraphShare.IMBALANCE * spread / (gridRows * gridColumns);
            // While one cell works alone, about half of the peak is at rest in it.
            return Math.max(share, share / 2 + gathered)
                    + bytesPerLine * ((double) lines / gridRows + (double) lines / gridColumns);
        }

        @Override
        public long bytesOnThreads() {
            return spread + gathered + (long) lines * bytesPerLine;
        }
    }

    private record OrderedGraph(int rows, long entries, long sent, Options options) implements Stage {
        @Override
        public double bytesPerCell(int gridRows, int gridColumns) {
            GraphShare share = new GraphShare(rows, sent, gridRows, gridColumns);
            return Math.max(share.loadingBytes(), options.method().program().bytesPerCell(share, options));
        }

        /** The sum of a lying header's figures stops at the largest long. */
        @Override
        public long bytesOnThreads() {
            return (long) ((double) Graph.bytesToOrder(rows, entries)
                    + options.method().program().extraBytes(rows, entries, options));
        }
    }
}
