package io.gridrcm.cli.internal.python;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.engine.EngineOptions;
import io.gridrcm.cli.internal.engine.Heap;
import io.gridrcm.cli.internal.engine.InProcessEngine;
import io.gridrcm.cli.internal.engine.LocalEngine;
import io.gridrcm.cli.internal.grid.GridEngine;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.ExitCode;

/**
 * One job on a caller's matrix. The words of its request are the kind, {@code csr} or {@code csc}, the numbers of rows,
 * columns and stored entries, and {@code integer}, {@code real} or {@code complex}. Any further word is an option, as
 * {@code name=text}, where a flag's text is empty.
 */
final class CallerJob {
    private static final int FIRST_OPTION = 6;
    private static final String GRID = "grid";

    private final Caller caller;
    private final CallerMatrix matrix;
    private final Kind kind;
    private final Map<String, List<String>> options = new HashMap<>();

    CallerJob(Caller caller, String[] words) {
        this.caller = caller;
        kind = kindNamed(words[0]);
        Field field = Field.valueOf(words[5].toUpperCase(Locale.ROOT));
        Shape shape = new Shape(Integer.parseInt(words[2]), Integer.parseInt(words[3]), field);
        matrix = new CallerMatrix(caller, shape, words[1].equals("csc"), Long.parseLong(words[4]));
        for (int k = FIRST_OPTION; k < words.length; k++) {
            String[] option = words[k].split("=", 2);
            options.computeIfAbsent(option[0], name -> new ArrayList<>()).add(option[1]);
        }
    }

    /** Gives the caller the result, and returns the warnings. */
    List<String> run() throws IOException {
        EngineOptions choice = new EngineOptions(take(EngineOptions.PARAMETERS));
        boolean inverse = kind.results().contains(Result.PERMUTATION)
                && take(List.of(Operand.INVERSE)).get(Operand.INVERSE);
        List<String> grid = options.remove(GRID);
        Arguments arguments = new Arguments(options).checkedFor(kind);
        InProcessEngine engine = choice.usesGrid(grid == null ? null : "--" + GRID)
                ? onGrid(arguments, grid == null ? Arguments.NONE : new Arguments(Map.of(GRID, grid)))
                : new LocalEngine();

        Map<Operand, Header> headers = Map.of(Operand.MATRIX, matrix.header());
        if (kind.readsSquare(arguments)) {
            matrix.header().square(kind.name());
        }
        kind.plan(headers, arguments);
        Run.Request job = new Run.Request(choice.kernelOf(kind), arguments, 1);
        VertexNames names = new VertexNames.Numbers(matrix.shape().rows(), 0);
        try {
            return engine.inWorkspace(choice.threads(), (space, cells) -> {
                        Operands operands = new Operands(space, Map.of(Operand.MATRIX, matrix), names);
                        return Run.of(job, operands, cells, new CallerResult(caller, inverse), Listener.NONE);
                    })
                    .warnings();
        } catch (OutOfMemoryError e) {
            throw new CommandFailure(ExitCode.SOFTWARE, Heap.adviceFor(job, "", headers, e));
        }
    }

    private InProcessEngine onGrid(Arguments own, Arguments shared) {
        return new GridEngine(JobOptions.of(kind, own, shared).grid());
    }

    /** Removes those options, and leaves the kind's own. */
    private Arguments take(List<Parameter<?>> parameters) {
        Arguments taken = new Arguments(options).of(parameters);
        options.keySet().removeAll(taken.texts().keySet());
        return taken;
    }

    private static Kind kindNamed(String name) {
        for (Kind kind : Kinds.ALL) {
            if (kind.name().equals(name) && givesAnArray(kind)) {
                return kind;
            }
        }
        throw new RefusedException("'" + name + "' is no kernel; choose from "
                + Kinds.ANALYSES.stream().map(Kind::name).collect(Collectors.joining(", ")));
    }

    private static boolean givesAnArray(Kind kind) {
        return kind.results().contains(Result.PERMUTATION) || kind.results().contains(Result.VALUES);
    }
}
