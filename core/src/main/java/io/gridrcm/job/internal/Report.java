package io.gridrcm.job.internal;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a job found and what it cost: named figures in their order, as in JSON. A value is a number, a text, a boolean,
 * a list, or a map of further figures. Scripts depend on the names.
 */
public final class Report {
    private static final String WARNINGS = "warnings";

    private final Map<String, Object> fields;

    public Report() {
        this(new LinkedHashMap<>());
    }

    /** Shares the map. */
    public Report(Map<String, Object> fields) {
        this.fields = fields;
    }

    /** A record stands for its components, and null for no field. Returns this report. */
    public Report put(String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, plain(value));
        }
        return this;
    }

    /** Puts each of the record's components. */
    public Report putAll(Record figures) {
        try {
            for (RecordComponent component : figures.getClass().getRecordComponents()) {
                put(component.getName(), component.getAccessor().invoke(figures));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot read " + figures.getClass(), e);
        }
        return this;
    }

    /** Adds those sentences for the user that it lacks. */
    public Report warn(Collection<String> sentences) {
        Set<String> all = new LinkedHashSet<>(warnings());
        all.addAll(sentences);
        return put(WARNINGS, List.copyOf(all));
    }

    public List<String> warnings() {
        return list(WARNINGS, String.class);
    }

    /** The shared map. */
    public Map<String, Object> fields() {
        return fields;
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** The figures under that name, shared, or none if it is absent. */
    public Report in(String name) {
        return has(name) ? nested(get(name)) : new Report();
    }

    public Number number(String name) {
        return (Number) get(name);
    }

    public long whole(String name) {
        return number(name).longValue();
    }

    public double real(String name) {
        return number(name).doubleValue();
    }

    /** False if it is absent. */
    public boolean holds(String name) {
        return Boolean.TRUE.equals(fields.get(name));
    }

    public String text(String name) {
        return get(name).toString();
    }

    /** Empty if it is absent. */
    public <T> List<T> list(String name, Class<T> type) {
        return has(name) ? ((List<?>) get(name)).stream().map(type::cast).toList() : List.of();
    }

    /** A list of figures, or none if it is absent. */
    public List<Report> each(String name) {
        return list(name, Object.class).stream().map(Report::nested).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Report report && fields.equals(report.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }

    @Override
    public String toString() {
        return fields.toString();
    }

    private Object get(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    @SuppressWarnings("unchecked") // as JSON's objects are
    private static Report nested(Object figures) {
        return new Report((Map<String, Object>) figures);
    }

    private static Object plain(Object value) {
        if (value instanceof Record figures) {
            return new Report().putAll(figures).fields;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Report::plain).toList();
        }
        return value instanceof Report report ? report.fields : value;
    }
}
