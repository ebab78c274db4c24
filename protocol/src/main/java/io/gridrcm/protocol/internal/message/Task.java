package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Start;
import io.gridrcm.sparse.internal.Symmetry;
import io.gridrcm.sparse.internal.operation.Operation;
import java.util.List;

/**
 * A step that all cells take together.
 *
 * @param <R> what each cell answers
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
public sealed interface Task<R extends Outcome> {

    /** Ends the loading: builds the block and counts the degrees. */
    record Seal() implements Task<Outcome.Sealed> {}

    /** Forgets all labels, and starts the clock and the counters. */
    record Begin() implements Task<Outcome.Done> {}

    /** Finds the seed of the next component that is to be ordered by supersteps. */
    record FindSeed() implements Task<Outcome.Seed> {}

    /**
     * Sweeps from the root, stops early once it has labelled {@code limit} vertices, and offers some far vertices.
     *
     * @param entries of all blocks together
     */
    record Sweep(int root, boolean labelled, int limit, int farVertices, long entries) implements Task<Outcome.Swept> {}

    /** Makes the last sweep's labels the order of its component. */
    record Keep() implements Task<Outcome.Done> {}

    /**
     * Finds all components at once, and their places in the order. The one that holds {@code orderedVertex} has its
     * labels already.
     */
    record FindComponents(int orderedVertex, boolean comesFirst) implements Task<Outcome.Components> {}

    /** Moves one wave of the small components whole to single cells, and orders them there. */
    record OrderSmall(Start.Rule rule, int wave, int waves) implements Task<Outcome.Ordered> {}

    /**
     * Orders the graph with the local kernel, on a grid of one cell. Its labels are the final positions.
     *
     * @param start as {@link Start#parse} reads it
     * @param refinement its effort, or 0 for none
     */
    record OrderWhole(String start, Method method, int refinement) implements Task<Outcome.Ordered> {}

    /** Makes a copy of the graph the algebra's matrix of that name. */
    record Lend(int matrix) implements Task<Outcome.Done> {}

    /** Takes every vertex's label from the algebra's vector of that name. */
    record Label(int vector) implements Task<Outcome.Done> {}

    /** Turns labels into positions, and stops the clock. */
    record Finish(boolean reverse) implements Task<Outcome.Costs> {}

    /** Computes bandwidth, profile and the bins of a spy plot, in the input's order or the new one. */
    record Measure(boolean reordered) implements Task<Outcome.Measured> {}

    /** Gathers the graph on cell 0, and counts its Cholesky factor in the input's order or the new one. */
    record CountFactor(boolean reordered) implements Task<Outcome.Factor> {}

    /** Makes the input's order the result. */
    record Restore() implements Task<Outcome.Done> {}

    /** Asks for a range of {@code oldOfNew}, or of {@code newOfOld}. */
    record Fetch(boolean inverse, int from, int count) implements Task<Outcome.Slice> {}

    /** Makes {@code newOfOld} the algebra's vector of that name, and frees the graph that was ordered. */
    record Adopt(int vector) implements Task<Outcome.Done> {}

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
