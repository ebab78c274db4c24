package io.gridrcm.cli.internal.command;

import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The options that stand for some parameters. Each takes any text, and leaves it to its parameter to judge it. They
 * have no annotations, since reading those takes a cold JVM as long as a small job.
 */
final class ParameterOptions {
    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    /** Adds them to a command. */
    ParameterOptions(List<? extends Parameter<?>> parameters, CommandSpec command) {
        for (Parameter<?> parameter : parameters) {
            OptionSpec option = optionFor(parameter);
            options.put(parameter.name(), option);
            command.addOption(option);
        }
    }

    static Parameter<Path> file(String name, String label, String description) {
        return new Parameter<>(name, label, description, "", List.of(), Path.class, Path::of);
    }

    /** A command without options yet. */
    static CommandSpec command(String name, String description, Object work) {
        CommandSpec command = CommandSpec.wrapWithoutInspection(work).name(name);
        command.usageMessage().description(description).sortOptions(false);
        return command;
    }

    /** Adds the options for the help and the version, which come last. */
    static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .build());
    }

    /** The texts of those that were given, in a map of the caller's own. */
    Arguments given() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (Map.Entry<String, OptionSpec> named : options.entrySet()) {
            Object value = named.getValue().getValue();
            List<String> words = named.getValue().originalStringValues();
            if (!words.isEmpty()) {
                texts.put(named.getKey(), value instanceof Boolean ? List.of(value.toString()) : words);
            }
        }
        return new Arguments(texts);
    }

    private static OptionSpec optionFor(Parameter<?> parameter) {
        String name = "--" + parameter.hyphenated();
        OptionSpec.Builder option = name.equals("--output") ? OptionSpec.builder("-o", name) : OptionSpec.builder(name);
        if (parameter.form() == Parameter.Form.FLAG) {
            return option.type(boolean.class)
                    .initialValue(false)
                    .description(parameter.description().replace("%", "%%"))
                    .build();
        }
        String choices =
                parameter.choices().isEmpty() ? "" : " One of: " + String.join(", ", parameter.choices()) + ".";
        String fallback = parameter.fallback().isEmpty() ? "" : " Default: " + parameter.fallback() + ".";
        return option.paramLabel(parameter.label())
                .type(List.class)
                .auxiliaryTypes(parameter.type() == Path.class ? Path.class : String.class) // a shell completes a path
                .arity("1")
                .completionCandidates(parameter.choices().isEmpty() ? null : parameter.choices())
                .description((parameter.description() + choices + fallback).replace("%", "%%"))
                .build();
    }
}
