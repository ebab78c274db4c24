package io.gridrcm.coordinator.internal.job;

import io.gridrcm.formats.internal.io.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A job's options as the parameters of a URL's query, in both directions. Values are not percent-encoded here. */
public final class JobQuery {
    public static final List<String> NAMES = List.of(
            "method",
            "refine",
            "effort",
            "keepBetter",
            "keep-better",
            "start",
            "base",
            "grid",
            "format",
            "dropZeros",
            "drop-zeros",
            "repeat");

    private JobQuery() {}

    /**
     * Reads the parameters in {@link #NAMES}, and leaves it to {@link JobOptions#validated} to judge their meaning.
     *
     * @throws IllegalArgumentException beginning with the name of a value that is no number or no flag
     */
    public static JobOptions parse(Map<String, String> query) {
        JobOptions defaults = JobOptions.DEFAULTS;
        return new JobOptions(
                query.getOrDefault("method", defaults.method()),
                flag(query, "refine"),
                query.containsKey("effort") ? integer(query, "effort", 0) : null,
                flag(query, "keepBetter", "keep-better"),
                query.getOrDefault("start", defaults.start()),
                integer(query, "base", defaults.base()),
                query.get("grid"),
                query.get("format"),
                flag(query, "dropZeros", "drop-zeros"),
                integer(query, "repeat", defaults.repeat()));
    }

    public static Map<String, String> of(JobOptions options) {
        Map<String, String> query = new LinkedHashMap<>();
        query.put("method", options.method());
        if (options.refine()) {
            query.put("refine", "true");
        }
        Optional.ofNullable(options.effort()).ifPresent(effort -> query.put("effort", effort.toString()));
        if (options.keepBetter()) {
            query.put("keepBetter", "true");
        }
        query.put("start", options.start());
        query.put("base", Integer.toString(options.base()));
        Optional.ofNullable(options.grid()).ifPresent(grid -> query.put("grid", grid));
        Optional.ofNullable(options.format()).ifPresent(format -> query.put("format", format));
        query.put("dropZeros", Boolean.toString(options.dropZeros()));
        query.put("repeat", Integer.toString(options.repeat()));
        return query;
    }

    public static int integer(Map<String, String> query, String name, int absent) {
        String value = query.get(name);
        try {
            return value == null ? absent : Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    name + ": " + Printable.quote(String.valueOf(value)) + " is no 32-bit integer", e);
        }
    }

    private static boolean flag(Map<String, String> query, String name, String otherSpelling) {
        if (query.containsKey(name) && query.containsKey(otherSpelling)) {
            throw new IllegalArgumentException(name + ": given twice, once as " + otherSpelling);
        }
        return flag(query, name) || flag(query, otherSpelling);
    }

    /** A flag without a value is set. */
    public static boolean flag(Map<String, String> query, String name) {
        String value = query.getOrDefault(name, "false");
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "1", "" -> true;
            case "false", "0" -> false;
            default ->
                throw new IllegalArgumentException(name + ": " + Printable.quote(value) + " is neither true nor false");
        };
    }
}
