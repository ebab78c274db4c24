package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The arguments that name a kind's operands, and once they are open, their files. */
final class OperandArguments implements Closeable {
    private static final String FILES = "in any format that --format lists, plain, compressed or archived. "
            + "Several files, or a folder, are parts or row blocks of one matrix; - is standard input.";

    private final Kind kind;
    private final Map<Operand, ArgSpec> arguments = new LinkedHashMap<>();
    private final Map<Operand, InputFiles> opened = new LinkedHashMap<>();

    /** Adds them to a command. */
    OperandArguments(Kind kind, CommandSpec command) {
        this.kind = kind;
        for (Operand operand : kind.operands()) {
            ArgSpec argument = operand.type() == Operand.Type.MATRIX ? matrix(operand) : list(operand);
            arguments.put(operand, argument);
            command.add(argument);
        }
    }

    /** The required ones, each after a space. */
    String synopsis() {
        StringBuilder words = new StringBuilder();
        arguments.forEach((operand, argument) -> {
            if (operand.required()) {
                words.append(
                        argument.isOption()
                                ? " --" + operand.name() + " FILE"
                                : " " + argument.paramLabel()
                                        + (argument.arity().max() > 1 ? "..." : ""));
            }
        });
        return words.toString();
    }

    /** Of all operands. */
    List<Path> paths() {
        List<Path> paths = new ArrayList<>();
        arguments.values().forEach(argument -> paths.addAll(pathsOf(argument)));
        InputFiles.requireOneStandardInput(paths);
        return paths;
    }

    /** Those that were given, in the kind's order. */
    Map<Operand, InputFiles> open(InputStream standardInput) {
        arguments.forEach((operand, argument) -> {
            if (!pathsOf(argument).isEmpty()) {
                opened.put(operand, new InputFiles(pathsOf(argument), standardInput));
            }
        });
        return opened;
    }

    @Override
    public void close() throws IOException {
        for (InputFiles files : opened.values()) {
            files.close();
        }
    }

    /** A kind's only matrix may be many files. Each of several is one file or one folder. */
    private ArgSpec matrix(Operand operand) {
        List<Operand> matrices = kind.operands().stream()
                .filter(one -> one.type() == Operand.Type.MATRIX)
                .toList();
        String what = operand.description().replaceFirst("\\.$", "");
        PositionalParamSpec.Builder argument = PositionalParamSpec.builder().required(true);
        return matrices.size() == 1
                ? argument.index("0..*")
                        .arity("1..*")
                        .paramLabel("FILE")
                        .type(List.class)
                        .auxiliaryTypes(Path.class)
                        .description(what + ", " + FILES)
                        .build()
                : argument.index(Integer.toString(matrices.indexOf(operand)))
                        .arity("1")
                        .paramLabel(operand.name().toUpperCase(Locale.ROOT))
                        .type(Path.class)
                        .description(what + ": a file, a folder of its parts or row blocks, or - for standard input.")
                        .build();
    }

    private static ArgSpec list(Operand operand) {
        return OptionSpec.builder("--" + operand.name())
                .required(operand.required())
                .paramLabel("FILE")
                .type(Path.class)
                .description(operand.description())
                .build();
    }

    private static List<Path> pathsOf(ArgSpec operand) {
        return operand.originalStringValues().stream().map(Path::of).toList();
    }
}
