package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which order is wanted. */
final class MethodChoice {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "rcm (the default); cm, its reverse; or sloan, for a small profile and wavefront.")
    private String method = Method.RCM.toString();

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

    Options options() {
        Options options = Options.defaults()
                .withMethod(CommandFailure.parsing("--method", () -> Method.parse(method)))
                .withKeepBetter(keepBetter);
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
}
