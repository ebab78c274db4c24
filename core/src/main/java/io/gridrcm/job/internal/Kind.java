package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A kind of job. Its command, its route, its place in the queue and its stored results all follow from this, on every
 * engine.
 */
public interface Kind {
    /** As the command line and the API spell it. */
    String name();

    /** One sentence, for the help and the API's description. */
    String description();

    /** The files that it reads. The first is a matrix. */
    List<Operand> operands();

    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Refuses arguments that are each well formed, but do not go together. */
    default void check(Arguments arguments) {}

    default Reads reads(Arguments arguments) {
        return Reads.MATRIX;
    }

    /** The names of its results, with the main one first. */
    List<String> results();

    /**
     * Estimates its memory from the operands' headers, before anything is uploaded or loaded.
     *
     * @throws RefusedException if they do not go together
     */
    Footprint plan(Map<Operand, Header> headers, Arguments arguments);

    /** Loads the operands, and returns the computation on them. */
    Program load(Operands operands, Arguments arguments) throws IOException;

    /** A computation on loaded operands. It may be run again, and leaves them as they were. */
    @FunctionalInterface
    interface Program {
        /** Returns the {@link #results}, in their order. */
        List<Result> compute(Listener listener);
    }
}
