package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.RefusedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The texts that a user gave for a kind's parameters, by name. They are stored and sent as they are. */
public record Arguments(Map<String, List<String>> texts) {
    public static final Arguments NONE = new Arguments(Map.of());

    /**
     * These under the kind's own spellings. Refuses a name that it lacks, and a text that its parameter does not take.
     */
    public Arguments checkedFor(Kind kind) {
        Arguments checked = of(kind.parameters());
        Set<String> unknown = new TreeSet<>(texts.keySet());
        for (Parameter<?> parameter : kind.parameters()) {
            unknown.remove(parameter.name());
            unknown.remove(parameter.hyphenated());
        }
        if (!unknown.isEmpty()) {
            throw new RefusedException(kind.name() + " takes no " + String.join(" and no ", unknown));
        }
        kind.check(checked);
        return checked;
    }

    /** Those of some parameters, under their own spellings. Refuses a text that its parameter does not take. */
    public Arguments of(List<Parameter<?>> parameters) {
        Arguments some = new Arguments(new LinkedHashMap<>());
        for (Parameter<?> parameter : parameters) {
            List<String> given = new ArrayList<>(texts.getOrDefault(parameter.name(), List.of()));
            if (!parameter.hyphenated().equals(parameter.name())) {
                given.addAll(texts.getOrDefault(parameter.hyphenated(), List.of()));
            }
            if (!given.isEmpty()) {
                some.texts.put(parameter.name(), given);
                some.all(parameter);
            }
        }
        return some;
    }

    /** What was given, or else its fallback, or else null. */
    public <T> @Nullable T find(Parameter<T> parameter) {
        List<T> all = all(parameter);
        return all.isEmpty() ? null : all.get(0);
    }

    /** Refuses to go on without it. */
    public <T> T get(Parameter<T> parameter) {
        T value = find(parameter);
        if (value == null) {
            throw new RefusedException(parameter.name() + " must be given");
        }
        return value;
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
