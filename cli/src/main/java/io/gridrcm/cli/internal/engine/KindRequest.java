package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.formats.internal.query.ReadChoices;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Parameter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job of any kind but an ordering.
 *
 * @param inputs in the kind's order
 * @param base the number by which the lists know the first row
 * @param destination of the main result; absent when the report is enough
 */
public record KindRequest(
        Kind kind,
        Map<Operand, MatrixInputs> inputs,
        ReadChoices reading,
        Arguments arguments,
        int base,
        int threads,
        int repeat,
        @Nullable ResultTarget destination) {
    /** Reads the matrices' headers and the lists, and refuses operands that do not go together. */
    public FileOperands open() throws IOException {
        Map<Operand, List<Input>> files = new LinkedHashMap<>();
        for (Map.Entry<Operand, MatrixInputs> input : inputs.entrySet()) {
            // A copy of a pipe stays with its owner, who may yet upload it.
            files.put(
                    input.getKey().under(arguments),
                    input.getValue().files().stream()
                            .map(file -> Input.of(file.path(), file.name()))
                            .toList());
        }
        FileOperands operands = FileOperands.open(files, reading.toOptions(), base);
        try {
            kind.plan(operands.headers(), arguments);
            checkVertices(operands.names());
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
