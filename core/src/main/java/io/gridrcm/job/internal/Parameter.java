package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.RefusedException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * An option of a kind: {@code --name} on the command line, and {@code name=} in the API.
 *
 * @param label stands for the value in the help, such as {@code N}
 * @param fallback the text that stands for it when it is not given, or an empty one if there is none
 * @param choices the only texts that it takes, or none if it takes others
 * @param namesVertex whether an engine can check it against the first matrix, before anything is loaded
 * @param type of what the parser gives
 * @param parser throws {@link IllegalArgumentException} with the cause
 */
public record Parameter<T>(
        String name,
        String label,
        String description,
        String fallback,
        List<String> choices,
        Class<?> type,
        Function<String, T> parser,
        Form form,
        boolean namesVertex) {
    /** How it is given. A flag is an option without a value, and {@code name} or {@code name=true} in the API. */
    public enum Form {
        VALUE,
        FLAG,
        REPEATED
    }

    public Parameter(
            String name,
            String label,
            String description,
            String fallback,
            List<String> choices,
            Class<?> type,
            Function<String, T> parser) {
        this(name, label, description, fallback, choices, type, parser, Form.VALUE, false);
    }

    public static Parameter<Boolean> flag(String name, String description) {
        return new Parameter<>(
                name,
                "",
                description,
                "false",
                List.of("false", "true"),
                Boolean.class,
                Parameter::isSet,
                Form.FLAG,
                false);
    }

    /** Reads a flag, which is set if it has no value. */
    public static boolean isSet(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1", "" -> true;
            case "false", "0" -> false;
            default -> throw new IllegalArgumentException("it is either true or false");
        };
    }

    /** As the command line spells it, such as {@code keep-better}. The API takes both spellings. */
    public String hyphenated() {
        StringBuilder words = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at);
            words.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return words.toString();
    }

    /** One for which it matters whether it was given at all. */
    public Parameter<T> withoutFallback() {
        return new Parameter<>(name, label, description, "", choices, type, parser, form, namesVertex);
    }

    /** One whose text is judged elsewhere. */
    public static Parameter<String> text(String name, String label, String description, String fallback) {
        return new Parameter<>(name, label, description, fallback, List.of(), String.class, text -> text);
    }

    /** A whole number of at least that. */
    public static Parameter<Integer> whole(String name, String label, String description, String fallback, int least) {
        return whole(name, label, description, fallback, least, Integer.MAX_VALUE);
    }

    public static Parameter<Integer> whole(
            String name, String label, String description, String fallback, int least, int most) {
        return new Parameter<>(name, label, description, fallback, List.of(), Integer.class, text -> {
            if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                throw new IllegalArgumentException("give a whole number from " + least + " to " + most);
            }
            return Integer.valueOf(text);
        });
    }

    /** A number from 0 to 1. */
    public static Parameter<Double> fraction(String name, String description, String fallback) {
        return new Parameter<>(name, "X", description, fallback, List.of(), Double.class, text -> {
            if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") || Double.parseDouble(text) > 1) {
                throw new IllegalArgumentException("give a number from 0 to 1");
            }
            return Double.valueOf(text);
        });
    }

    /** A vertex as the user names it, which {@link Operands#vertex} finds. */
    public static Parameter<String> vertex(String name, String description) {
        return new Parameter<>(name, "V", description, "", List.of(), String.class, text -> text, Form.VALUE, true);
    }

    public Parameter<T> as(Form other) {
        return new Parameter<>(name, label, description, fallback, choices, type, parser, other, namesVertex);
    }

    /** One of those constants, by its {@code toString}. */
    public static <T> Parameter<T> choice(String name, String description, T fallback, List<T> values) {
        List<String> texts = values.stream().map(Object::toString).toList();
        return new Parameter<>(
                name,
                name.toUpperCase(Locale.ROOT),
                description,
                fallback.toString(),
                texts,
                fallback.getClass(),
                text -> {
                    if (!texts.contains(text)) {
                        throw new IllegalArgumentException("choose from " + String.join(", ", texts));
                    }
                    return values.get(texts.indexOf(text));
                });
    }

    /** Refuses a text that it does not take. */
    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(name + " cannot be '" + text + "': " + e.getMessage());
        }
    }
}
