package io.gridrcm.cli.internal.command;

import io.gridrcm.job.internal.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that stand for some parameters. Each takes any text, and leaves it to its parameter to judge it. */
final class ParameterOptions {
    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    /** Adds them to a command. */
    ParameterOptions(List<Parameter<?>> parameters, CommandSpec command) {
        for (Parameter<?> parameter : parameters) {
            OptionSpec option = optionFor(parameter);
            options.put(parameter.name(), option);
            command.addOption(option);
        }
    }

    /** The texts of those that were given, in a map of the caller's own. */
    Map<String, List<String>> given() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        options.forEach((name, option) -> {
            Object value = option.getValue();
            if (!option.originalStringValues().isEmpty()) {
                texts.put(name, value instanceof Boolean ? List.of(value.toString()) : option.originalStringValues());
            }
        });
        return texts;
    }

    private static OptionSpec optionFor(Parameter<?> parameter) {
        if (parameter.form() == Parameter.Form.FLAG) {
            return OptionSpec.builder("--" + parameter.hyphenated())
                    .type(boolean.class)
                    .initialValue(false)
                    .description(parameter.description().replace("%", "%%"))
                    .build();
        }
        String choices =
                parameter.choices().isEmpty() ? "" : " One of: " + String.join(", ", parameter.choices()) + ".";
        String fallback = parameter.fallback().isEmpty() ? "" : " Default: " + parameter.fallback() + ".";
        return OptionSpec.builder("--" + parameter.hyphenated())
                .paramLabel(parameter.label())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .completionCandidates(parameter.choices().isEmpty() ? null : parameter.choices())
                .description((parameter.description() + choices + fallback).replace("%", "%%"))
                .build();
    }
}
