package io.gridrcm.coordinator.internal.job;

import io.gridrcm.formats.internal.query.Query;
import io.gridrcm.formats.internal.query.ReadChoices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A job's options as the parameters of a URL's query, in both directions. Values are not percent-encoded here. */
public final class JobQuery {
    /** Those that every kind of job takes. */
    public static final List<String> SHARED = Stream.concat(
                    Stream.of("base", "grid", "repeat"), ReadChoices.NAMES.stream())
            .toList();

    /** Those that an ordering takes. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of("method", "refine", "effort", "keepBetter", "keep-better", "start"), SHARED.stream())
            .toList();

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
                Query.flag(query, "refine"),
                Query.integer(query, "effort"),
                Query.flag(query, Query.spelling(query, "keepBetter", "keep-better")),
                query.getOrDefault("start", defaults.start()),
                Query.integer(query, "base", defaults.base()),
                query.get("grid"),
                ReadChoices.parse(query),
                Query.integer(query, "repeat", defaults.repeat()));
    }

    public static Map<String, String> of(JobOptions options) {
        Map<String, String> query = new LinkedHashMap<>();
        query.put("method", options.method());
        if (options.refine()) {
            query.put("refine", "true");
        }
        Query.put(query, "effort", options.effort());
        if (options.keepBetter()) {
            query.put("keepBetter", "true");
        }
        query.put("start", options.start());
        query.put("base", Integer.toString(options.base()));
        Query.put(query, "grid", options.grid());
        query.putAll(options.reading().toQuery());
        query.put("repeat", Integer.toString(options.repeat()));
        return query;
    }
}
