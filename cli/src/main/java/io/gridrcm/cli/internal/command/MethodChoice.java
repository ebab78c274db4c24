package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which order is wanted. */
final class MethodChoice {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "For a band: rcm (the default); cm, its reverse; or sloan, for a small profile and wavefront. "
                            + "For a sparse factor: amd, minimum degree; nd, nested dissection; "
                            + "or fill, the least fill that can be found.")
    private @Nullable String method;

    @Option(
            names = "--columns",
            description = "Order the columns alone, of a matrix of any shape, by minimum degree on A^T A: "
                    + "for QR, and for LU with row pivoting.")
    private boolean columns;

    @Option(names = "--refine", description = "Spend more time on a narrower band.")
    private boolean refine;

    @Option(
            names = "--effort",
            paramLabel = "N",
            description = "With --refine: search for a number of steps in proportion to N (default: "
                    + Options.DEFAULT_EFFORT + ").")
    private @Nullable Integer effort;

    @Option(names = "--keep-better", description = "Return the input order when that is better.")
    private boolean keepBetter;

    @Option(
            names = "--start",
            paramLabel = "RULE",
            description = "Where each component begins: auto (the default), george-liu, min-degree, pseudo-diameter, "
                    + "a row's number, counted from --base, or an edge list's id.")
    private String start = Start.AUTO.toString();

    /** As the user wrote it, since only the matrix tells what it means. */
    String start() {
        return start;
    }

    boolean ordersColumns() {
        return columns;
    }

    Options options() {
        Options options = Options.defaults().withMethod(method()).withKeepBetter(keepBetter);
        if (options.method().reducesFill() && !start.equals(Start.AUTO.toString())) {
            throw CommandFailure.usage("--start: " + options.method() + " makes no sweeps, so it takes no start");
        }
        if (!refine) {
            if (effort != null) {
                throw CommandFailure.usage("--effort needs --refine");
            }
            return options;
        }
        int chosen = Objects.requireNonNullElse(effort, Options.DEFAULT_EFFORT);
        if (chosen < 1 || chosen > Options.MAX_EFFORT) {
            throw CommandFailure.usage("--effort: " + chosen + " is outside 1.." + Options.MAX_EFFORT);
        }
        return CommandFailure.parsing("--refine", () -> options.withRefinement(chosen));
    }

    private Method method() {
        String name = method;
        if (name == null) {
            return columns ? Method.AMD : Method.RCM;
        }
        Method named = CommandFailure.parsing("--method", () -> Method.parse(name));
        if (columns && named != Method.AMD) {
            throw CommandFailure.usage("--columns orders by minimum degree, so it cannot take --method " + named);
        }
        return named;
    }
}
