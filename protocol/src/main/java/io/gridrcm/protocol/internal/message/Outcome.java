package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.gridrcm.job.internal.Header;
import java.util.List;
import java.util.Map;

/** One cell's share of the answer to a {@link Task}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
public sealed interface Outcome {

    record Done() implements Outcome {}

    /**
     * What a cell has spent since its meter was started.
     *
     * @param nanos waiting included
     * @param entries of the largest block that it held at the start
     * @param work the entries that it has handled in sweeps
     * @param supersteps those within operations, beyond the one of each batch
     */
    record Costs(
            Map<Part, Long> nanos,
            Map<Part, Long> waitingNanos,
            long entries,
            long work,
            long supersteps,
            long messages,
            long bytes)
            implements Outcome {
        public long busyNanos() {
            return sum(nanos) - sum(waitingNanos);
        }

        private static long sum(Map<Part, Long> byPart) {
            return byPart.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    /** What an operation of the algebra answers. */
    record Answer(Ints data) implements Outcome {}

    /** Whether the cell's node has an output root, and sees the folder that cell 0 made there. */
    record Storage(boolean hasRoot, boolean shared) implements Outcome {}

    /** Warnings, or a receipt. */
    record Notes(List<String> lines) implements Outcome {}

    /** A node's answer to a {@link FileTask}. */
    sealed interface Reading extends Outcome {}

    /** The reader's warnings, and the entries that a share saw in each part. */
    record Read(List<String> warnings, List<Long> counts) implements Reading {}

    /** An operand's header, and what spares the readers of its shares a pass over the whole. */
    record Surveyed(Header header, List<String> findings, String format, boolean ownIds, List<String> warnings)
            implements Reading {}

    /** For each path, the sizes of its files by their own paths, in order. */
    record Listed(Map<String, Map<String, Long>> files) implements Reading {}

    /** A vertex from 0, or -1 for none. */
    record Found(int vertex) implements Reading {}

    /** An id a line. The text breaks off where a frame is full, even inside an id. */
    record Ids(String lines) implements Reading {
        /** A character takes at most three bytes. */
        public static final int MAX_CHARS = 1 << 16;
    }

    /** The files are at fault. */
    record Refused(String cause) implements Reading {}

    record TooManyIds() implements Reading {}

    /** The paper's five parts of the running time. */
    enum Part {
        SEARCH_SPMSPV,
        SEARCH_OTHER,
        ORDERING_SPMSPV,
        ORDERING_SORTING,
        ORDERING_OTHER
    }
}
