package io.gridrcm.cli.internal.engine;

import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.VertexNames;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A job as the command asks for it.
 *
 * @param inputs in the kind's order
 * @param targets of the results that are wanted, by name, in the order in which to write them
 */
public record JobRequest(
        Kind kind,
        Arguments arguments,
        JobOptions options,
        int threads,
        Map<Operand, InputFiles> inputs,
        Map<String, ResultTarget> targets) {
    /** Reads the matrices' headers and the lists, and refuses what they show to be wrong. */
    public FileOperands open(Listener listener) throws IOException {
        Map<Operand, List<Input>> files = new LinkedHashMap<>();
        for (Map.Entry<Operand, InputFiles> input : inputs.entrySet()) {
            files.put(input.getKey().under(arguments), input.getValue().borrow());
        }
        FileOperands operands = FileOperands.open(
                files,
                new FileOperands.Terms(
                        options.reading(),
                        kind.readsSquare(arguments),
                        options.base(),
                        threads,
                        share -> listener.entered(Listener.Phase.LOADING, share)));
        try {
            kind.plan(Operands.headersOf(operands.sources()), arguments);
            checkVertices(operands.names());
            for (ResultTarget target : targets.values()) {
                target.check(operands.ids());
            }
        } catch (IOException | RuntimeException e) {
            operands.close();
            throw e;
        }
        return operands;
    }

    private void checkVertices(VertexNames names) throws IOException {
        for (Parameter<?> parameter : kind.parameters()) {
            if (parameter.namesVertex()) {
                for (Object name : arguments.all(parameter)) {
                    names.find("--" + parameter.name(), name.toString());
                }
            }
        }
    }
}
