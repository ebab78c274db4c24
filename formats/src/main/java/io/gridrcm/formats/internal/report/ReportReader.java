package io.gridrcm.formats.internal.report;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/** Reads what {@link ReportWriter} wrote. Fields that a later version added are skipped. */
public final class ReportReader {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private ReportReader() {}

    public static Report fromJson(String json) throws IOException {
        if (!(MAPPER.readTree(json) instanceof ObjectNode fields)) {
            throw new IOException("a report must be a JSON object");
        }
        if (fields.has("grid")) {
            // The grid's figures lie among the report's own, so both records pick theirs from the same fields.
            fields.set("grid", fields.deepCopy());
        }
        return MAPPER.treeToValue(fields, Report.class);
    }
}
