package io.gridrcm.job.internal.order;

import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import java.util.List;
import java.util.stream.Stream;

/** An order that {@code compare} tries: that of a method, a refined one, or one of the columns. */
public record Candidate(String name, Options options) {
    static final Candidate COLUMNS = new Candidate("columns", Options.defaults().withMethod(Method.AMD));

    private static final Candidate REFINE =
            new Candidate("refine", Options.defaults().withRefinement(Options.DEFAULT_EFFORT));

    /** Cuthill-McKee is left out, since its reverse is never worse. */
    static final List<Candidate> ALL = Stream.concat(
                    Stream.of(Method.values())
                            .map(method -> method == Method.CM
                                    ? REFINE
                                    : new Candidate(
                                            method.toString(),
                                            Options.defaults().withMethod(method))),
                    Stream.of(COLUMNS))
            .toList();

    public static Candidate named(String name) {
        return ALL.stream()
                .filter(candidate -> candidate.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is no method; choose from " + ALL));
    }

    /** The options of {@code order} that give it. */
    public String arguments() {
        return equals(REFINE) || equals(COLUMNS) ? "--" + name : "--method " + name;
    }

    @Override
    public String toString() {
        return name;
    }
}
