package io.gridrcm.job.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
    default List<Operand> operands() {
        return List.of(Operand.MATRIX);
    }

    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Refuses arguments that are each well formed, but do not go together. */
    default void check(Arguments arguments) {}

    /** Whether the readers are to refuse a matrix that is not square, as they open it. */
    default boolean readsSquare(Arguments arguments) {
        return false;
    }

    /** If no grid but one of a single cell can run the job, the reason as a clause. */
    default Optional<String> needsOneCell(Arguments arguments) {
        return Optional.empty();
    }

    /** The names of all the results that it can give, with the main one first. */
    List<String> results();

    /** Those that a job gives. A result that has a flag of its name must be asked for. */
    default List<String> results(Arguments arguments) {
        return results().stream()
                .filter(result -> parameters().stream()
                        .filter(flag -> flag.name().equals(result))
                        .allMatch(flag -> arguments.get(flag).equals(true)))
                .toList();
    }

    /** What a report's seconds call the program's time. */
    default String timed() {
        return "compute";
    }

    /**
     * Estimates its memory from the operands' headers, before anything is uploaded or loaded.
     *
     * @throws RefusedException if they do not go together
     */
    Footprint plan(Map<Operand, Header> headers, Arguments arguments);

    /** Loads the operands, and returns the computation on them. */
    Program load(Operands operands, Arguments arguments) throws IOException;

    /** A computation on loaded operands, which is timed. It may be run again, and leaves them as they were. */
    @FunctionalInterface
    interface Program {
        Conclusion compute(Listener listener);
    }

    /** What follows the last computation, once and untimed: it fills the report in, and gives the results. */
    @FunctionalInterface
    interface Conclusion {
        void conclude(Run run) throws IOException;
    }
}
