package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.RefusedException;
import java.util.List;
import java.util.function.Function;

/**
 * An option of a kind: {@code --name} on the command line, and {@code name=} in the API.
 *
 * @param label stands for the value in the help, such as {@code N}
 * @param fallback the text that stands for it when it is not given
 * @param choices the only texts that it takes, or none if it takes others
 * @param parser throws {@link IllegalArgumentException} with the cause
 */
public record Parameter<T>(
        String name,
        String label,
        String description,
        String fallback,
        List<String> choices,
        Function<String, T> parser) {
    /** One of those constants, by its {@code toString}. */
    public static <T> Parameter<T> choice(String name, String description, T fallback, List<T> values) {
        List<String> texts = values.stream().map(Object::toString).toList();
        return new Parameter<>(name, "NAME", description, fallback.toString(), texts, text -> {
            if (!texts.contains(text)) {
                throw new IllegalArgumentException("choose from " + String.join(", ", texts));
            }
            return values.get(texts.indexOf(text));
        });
    }

    T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(name + " cannot be '" + text + "': " + e.getMessage());
        }
    }
}
