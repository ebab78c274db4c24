package io.gridrcm.formats.internal.query;

import io.gridrcm.formats.internal.io.Printable;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads named texts. A bad one gets an {@link IllegalArgumentException} that begins with its name. */
public final class Query {
    private Query() {}

    public static @Nullable Integer integer(Map<String, String> query, String name) {
        return query.containsKey(name) ? integer(query, name, 0) : null;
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

    /** Whichever of a parameter's two spellings the query uses. */
    public static String spelling(Map<String, String> query, String name, String other) {
        if (query.containsKey(name) && query.containsKey(other)) {
            throw new IllegalArgumentException(name + ": given twice, once as " + other);
        }
        return query.containsKey(other) ? other : name;
    }

    /** Adds a parameter, unless it has no value. */
    public static void put(Map<String, String> query, String name, @Nullable Object value) {
        if (value != null) {
            query.put(name, value.toString());
        }
    }
}
