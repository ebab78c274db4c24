package io.gridrcm.job.internal.order;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.View;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.internal.LoadedGraph;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the methods side by side, and says which order suits which solver. */
public final class CompareKind implements Kind {
    private static final Parameter<List<Candidate>> METHODS = new Parameter<>(
            "methods",
            "A,B",
            "Only these, of " + Candidate.ALL + ". By default all, but columns only if the pattern is not symmetric.",
            "",
            List.of(),
            String.class,
            text -> Stream.of(text.split(",", -1)).map(Candidate::named).toList(),
            Parameter.Form.REPEATED,
            false);

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String description() {
        return "Tries every method on a matrix, and says which order suits which solver.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(METHODS);
    }

    @Override
    public boolean readsSquare(Arguments arguments) {
        return true;
    }

    @Override
    public Optional<String> needsOneCell(Arguments arguments) {
        return OrderParameters.wholeGraphFor(name());
    }

    @Override
    public List<String> results() {
        return List.of();
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        Header a = requireNonNull(headers.get(Operand.MATRIX));
        return candidatesIn(arguments, false).stream()
                .map(candidate -> Footprint.ofOrdering(a, candidate.options()))
                .reduce(Footprint::then)
                .orElseThrow();
    }

    /** The columns count only if the pattern is not symmetric, or their order is asked for. */
    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        LoadedGraph graph = operands.graph(Operand.MATRIX);
        List<Candidate> candidates = candidatesIn(arguments, graph.symmetrised());
        Matrix columns = graph.symmetrised() || candidates.contains(Candidate.COLUMNS)
                ? operands.load(Operand.MATRIX, View.PATTERN, Duplicates.SUM)
                : null;
        return new Trials(graph, columns, candidates);
    }

    private static List<Candidate> candidatesIn(Arguments arguments, boolean columnsByDefault) {
        List<Candidate> asked =
                arguments.all(METHODS).stream().flatMap(List::stream).toList();
        return Candidate.ALL.stream()
                .filter(one ->
                        asked.isEmpty() ? columnsByDefault || !one.equals(Candidate.COLUMNS) : asked.contains(one))
                .toList();
    }
}
