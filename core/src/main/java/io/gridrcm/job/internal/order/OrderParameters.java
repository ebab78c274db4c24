package io.gridrcm.job.internal.order;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.job.internal.analysis.Weights;
import io.gridrcm.job.internal.partition.PartitionKind;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameters of {@code order}, and which of them go together. */
public final class OrderParameters {
    private static final Parameter<Method> METHOD = Parameter.choice(
            "method",
            "For a narrow band, rcm or its reverse cm; for a small profile, sloan; for a sparse factor, amd,"
                    + " nd or fill.",
            Method.RCM,
            List.of(Method.values()));
    private static final Parameter<Boolean> REFINE = Parameter.flag("refine", "Search longer for a narrower band.");
    private static final Parameter<Integer> EFFORT = Parameter.whole(
            "effort",
            "N",
            "With refine, parts or the method nd: search longer as N grows. Default: " + Options.DEFAULT_EFFORT + ".",
            "",
            1,
            Options.MAX_EFFORT);
    private static final Parameter<Boolean> KEEP_BETTER =
            Parameter.flag("keepBetter", "Return the input order when that is better.");
    private static final Parameter<String> START = Parameter.text(
            "start",
            "RULE",
            "Where each component begins: auto, george-liu, min-degree, pseudo-diameter, a row's number, or"
                    + " one of the file's own ids.",
            Start.AUTO.toString());
    static final Parameter<Boolean> COLUMNS = Parameter.flag(
            "columns",
            "Order the columns alone, of a matrix of any shape, by minimum degree on A^T A: for QR, and for LU"
                    + " with row pivoting.");
    public static final Parameter<Integer> PARTS = Parameter.whole(
            PartitionKind.PARTS.name(),
            "K",
            "Partition first, keep each of K parts together, and order inside it.",
            "",
            1);
    static final Parameter<Boolean> MATRIX =
            Parameter.flag(Result.MATRIX, "Also give the reordered matrix, with its values.");
    public static final Parameter<Boolean> PATTERN =
            Parameter.flag("pattern", "Give the reordered matrix's positions alone, without values.");

    /** Those that choose the order of a graph's vertices. */
    public static final List<Parameter<?>> OF_THE_METHOD = List.of(METHOD, REFINE, EFFORT, KEEP_BETTER, START);

    static final List<Parameter<?>> ALL = Stream.concat(
                    OF_THE_METHOD.stream(),
                    Stream.of(COLUMNS, PARTS, PartitionKind.IMBALANCE, Weights.NAMED_BY_DEFAULT, MATRIX, PATTERN))
            .toList();

    private OrderParameters() {}

    /** All but the start, whose meaning depends on the file. */
    static Options options(Arguments arguments) {
        Method method = arguments.get(COLUMNS) && !arguments.has(METHOD) ? Method.AMD : arguments.get(METHOD);
        Options options = Options.defaults().withMethod(method).withKeepBetter(arguments.get(KEEP_BETTER));
        int effort = Objects.requireNonNullElse(arguments.find(EFFORT), Options.DEFAULT_EFFORT);
        try {
            return arguments.get(REFINE) ? options.withRefinement(effort) : options.withDissectionEffort(effort);
        } catch (IllegalArgumentException e) {
            throw new RefusedException("--refine: " + e.getMessage());
        }
    }

    /** A start is a rule's name, or else that of a vertex. */
    public static Options options(Arguments arguments, VertexNames names) throws IOException {
        String text = arguments.get(START);
        for (Start.Rule rule : Start.Rule.values()) {
            if (rule.toString().equals(text)) {
                return options(arguments).withStart(rule);
            }
        }
        int vertex = names.vertexOf(text);
        if (vertex < 0) {
            String rules = text.matches("-?\\d+") ? "" : "; the rules are " + List.of(Start.Rule.values());
            throw new RefusedException("--start: " + names.lackOf(text) + rules);
        }
        return options(arguments).withStart(Start.at(vertex));
    }

    static void check(Arguments arguments) {
        boolean columns = arguments.get(COLUMNS);
        Options options = options(arguments);
        require(
                !arguments.has(EFFORT)
                        || arguments.get(REFINE)
                        || arguments.has(PARTS)
                        || options.method() == Method.ND,
                "--effort needs --refine, --parts or --method nd");
        require(
                !columns || options.method() == Method.AMD,
                "--columns orders by minimum degree, so it cannot take --method " + options.method());
        require(!arguments.get(START).isBlank(), "--start: it is empty");
        require(
                !options.method().reducesFill() || arguments.get(START).equals(START.fallback()),
                "--start: " + options.method() + " makes no sweeps, so it takes no start");
        require(
                arguments.get(MATRIX) || !arguments.get(PATTERN),
                "--pattern says what --matrix-out writes; give that too");
        for (Parameter<?> ofParts : List.of(PartitionKind.IMBALANCE, Weights.NAMED_BY_DEFAULT)) {
            require(arguments.has(PARTS) || !arguments.has(ofParts), "--" + ofParts.name() + " needs --parts");
        }
        require(
                !arguments.has(PARTS) || !(columns || options.keepBetter()),
                "--parts keeps each part's rows together, so it does not go with "
                        + (columns ? "--columns" : "--keep-better"));
    }

    static Optional<String> needsOneCell(Arguments arguments) {
        Options options = options(arguments);
        String method = "--method " + options.method() + (options.method() == Method.ND ? " with --keep-better" : "");
        String cause = arguments.get(COLUMNS) ? "--columns" : options.refinement() > 0 ? "--refine" : method;
        return options.needsOneMachine() ? wholeGraphFor(cause) : Optional.empty();
    }

    static Optional<String> wholeGraphFor(String cause) {
        return Optional.of(cause + " needs the whole graph on one node");
    }

    private static void require(boolean holds, String refusal) {
        if (!holds) {
            throw new RefusedException(refusal);
        }
    }
}
