package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.internal.operation.Operation;
import java.util.List;

/**
 * A step that all cells take together.
 *
 * @param <R> what each cell answers
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
public sealed interface Task<R extends Outcome> {

    /** Starts the cell's clock and its counters. */
    record StartMeter() implements Task<Outcome.Done> {}

    record ReadMeter() implements Task<Outcome.Costs> {}

    /** Carries out operations of the algebra, and answers the last. */
    record Compute(List<Operation> operations) implements Task<Outcome.Answer> {}

    /** A step in writing a matrix under the nodes' output root. They come in this order. */
    sealed interface Output<R extends Outcome> extends Task<R> {}

    /**
     * Has cell 0 check the files' places and make a folder for the drafts, and all cells look for it.
     *
     * @param slices or 0 for one whole file
     * @param nonce tells this attempt from all others, even from those before the coordinator's restart
     * @param receipts of the sets that earlier attempts may have published
     * @param inputs the job's paths under the data root, which the output must leave alone
     */
    record OpenOutput(
            String name, int slices, boolean overwrite, long nonce, List<String> receipts, List<String> inputs)
            implements Output<Outcome.Storage> {}

    /** Writes the drafts of some files side by side. File {@code firstFile + k} begins at row {@code bounds[k]}. */
    record WriteDrafts(int matrix, Symmetry symmetry, int firstFile, Ints bounds) implements Output<Outcome.Notes> {}

    /** Asks cell 0 for the drafts' receipt. */
    record SealDrafts() implements Output<Outcome.Notes> {}

    /** Has cell 0 put the drafts in their places. */
    record PublishDrafts() implements Output<Outcome.Notes> {}
}
