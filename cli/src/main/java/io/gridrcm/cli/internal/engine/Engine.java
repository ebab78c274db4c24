package io.gridrcm.cli.internal.engine;

import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.partition.Parts;
import io.gridrcm.ordering.Options;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place where jobs run. All engines find the same results. */
public interface Engine {
    /** Loads the matrix once, and orders it as often as the request says. */
    Result order(MatrixInputs inputs, Request request, Activity activity) throws IOException;

    /** Loads the operands once, computes as often as the request says, and writes the result. */
    KindReport run(KindRequest request, Activity activity) throws IOException;

    /** The job that a server has made of the latest call, which outlives this process. */
    default Optional<String> jobId() {
        return Optional.empty();
    }

    /**
     * How to order.
     *
     * @param options all but the start, whose meaning depends on the file
     * @param start as the user wrote it: a rule, a row's number, or one of the file's own ids
     * @param base the number by which the user knows the first row
     * @param needsPermutation false when the report is enough
     * @param matrix where the engine writes the reordered matrix, if anywhere
     * @param pattern whether that leaves the values out
     * @param parts to keep together, if any; only the local engine takes them
     */
    record Request(
            Options options,
            String start,
            int base,
            int repeat,
            boolean needsPermutation,
            boolean needsSpy,
            @Nullable Destination matrix,
            boolean pattern,
            @Nullable Parts parts) {}

    /**
     * What an engine found.
     *
     * @param files what the nodes wrote, if they were asked to
     * @param permutation of the rows' positions, counted from 0; present if the request needs it
     * @param ids what the file calls its vertices; present with the permutation
     * @param spy a PNG file; present if the request needs it
     */
    record Result(
            Report report,
            @Nullable List<String> files,
            @Nullable Permutation permutation,
            @Nullable VertexIds ids,
            @Nullable ByteBuffer spy) {}
}
