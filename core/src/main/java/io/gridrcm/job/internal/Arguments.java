package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.RefusedException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The texts that a user gave for a kind's parameters, by name. They are stored and sent as they are. */
public record Arguments(Map<String, List<String>> texts) {
    public static final Arguments NONE = new Arguments(Map.of());

    /** Refuses a name that the kind lacks, and a text that its parameter does not take. */
    public Arguments checkedFor(Kind kind) {
        Set<String> unknown = new TreeSet<>(texts.keySet());
        for (Parameter<?> parameter : kind.parameters()) {
            unknown.remove(parameter.name());
            all(parameter);
        }
        if (!unknown.isEmpty()) {
            throw new RefusedException(kind.name() + " takes no " + String.join(" and no ", unknown));
        }
        kind.check(this);
        return this;
    }

    /** Refuses to go on without it. */
    public <T> T get(Parameter<T> parameter) {
        return all(parameter).stream()
                .findFirst()
                .orElseThrow(() -> new RefusedException(parameter.name() + " must be given"));
    }

    public boolean has(Parameter<?> parameter) {
        return texts.containsKey(parameter.name());
    }

    /** What was given, or else its fallback, if it has one. */
    public <T> List<T> all(Parameter<T> parameter) {
        List<String> given = texts.getOrDefault(
                parameter.name(), parameter.fallback().isEmpty() ? List.of() : List.of(parameter.fallback()));
        if (given.size() > 1 && parameter.form() != Parameter.Form.REPEATED) {
            throw new RefusedException(parameter.name() + " is given " + given.size() + " times");
        }
        return given.stream().map(parameter::parse).toList();
    }
}
