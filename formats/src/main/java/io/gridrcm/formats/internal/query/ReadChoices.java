package io.gridrcm.formats.internal.query;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.internal.io.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read a matrix, on its way from a command or a request to whoever opens the files. The
 * names are those of the query and of a job's JSON. {@link ReadOptions} says what each means; an absent one is left to
 * the file.
 *
 * @param fields the columns, with commas between them
 * @param header {@code yes} or {@code no}
 */
public record ReadChoices(
        @Nullable String format,
        boolean dropZeros,
        @Nullable Integer rows,
        @Nullable Integer inputBase,
        @Nullable String fields,
        @Nullable String header,
        @Nullable String decimal,
        @Nullable String variable,
        @Nullable String scalar) {
    public static final ReadChoices NONE = new ReadChoices(null, false, null, null, null, null, null, null, null);
    public static final List<String> NAMES = List.of(
            "format",
            "dropZeros",
            "drop-zeros",
            "rows",
            "inputBase",
            "input-base",
            "fields",
            "header",
            "decimal",
            "variable",
            "scalar");

    /** Reads the parameters in {@link #NAMES}, and leaves it to {@link #toOptions} to judge their meaning. */
    public static ReadChoices parse(Map<String, String> query) {
        return new ReadChoices(
                query.get("format"),
                Query.flag(query, Query.spelling(query, "dropZeros", "drop-zeros")),
                Query.integer(query, "rows"),
                Query.integer(query, Query.spelling(query, "inputBase", "input-base")),
                query.get("fields"),
                query.get("header"),
                query.get("decimal"),
                query.get("variable"),
                query.get("scalar"));
    }

    /** Leaves out what is absent, since a server refuses a name that its release does not know. */
    public Map<String, String> toQuery() {
        Map<String, String> query = new LinkedHashMap<>();
        Query.put(query, "format", format);
        Query.put(query, "dropZeros", dropZeros);
        Query.put(query, "rows", rows);
        Query.put(query, "inputBase", inputBase);
        Query.put(query, "fields", fields);
        Query.put(query, "header", header);
        Query.put(query, "decimal", decimal);
        Query.put(query, "variable", variable);
        Query.put(query, "scalar", scalar);
        return query;
    }

    /** Throws a {@link BadInputException} for a value that suits no file. */
    public ReadOptions toOptions() {
        ReadOptions options = ReadOptions.defaults().withDropZeros(dropZeros);
        options = format == null ? options : options.withFormat(format);
        options = rows == null ? options : options.withRows(rows);
        options = inputBase == null ? options : options.withInputBase(inputBase);
        options = fields == null ? options : options.withFields(List.of(fields.split(",", -1)));
        options = header == null ? options : options.withHeader(isYes(header));
        options = decimal == null ? options : options.withDecimal(decimal);
        options = variable == null ? options : options.withVariable(variable);
        return scalar == null ? options : options.withScalar(scalar);
    }

    private static boolean isYes(String header) {
        if (!header.equals("yes") && !header.equals("no")) {
            throw new BadInputException("the header must be yes or no, not " + Printable.quote(header));
        }
        return header.equals("yes");
    }
}
