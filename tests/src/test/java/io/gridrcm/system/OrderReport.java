package io.gridrcm.system;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.formats.internal.write.ReportWriter;
import io.gridrcm.job.internal.Report;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.sparse.internal.GridFigures;
import java.io.IOException;
import java.util.List;

/** An ordering's report as the manual describes it. */
public record OrderReport(
        int rows,
        long edges,
        int components,
        Order before,
        Order after,
        GridFigures grid,
        String format,
        List<String> warnings) {
    /** What one order is worth. */
    public record Order(int bandwidth, long profile) {
        public Envelope envelope() {
            return new Envelope(bandwidth, profile);
        }
    }

    public static OrderReport parse(String json) throws IOException {
        ObjectNode fields = (ObjectNode) JobJson.MAPPER.readTree(json);
        if (fields.has("grid")) { // its figures lie among the report's own
            fields.set("grid", fields.deepCopy());
        }
        return JobJson.MAPPER.treeToValue(fields, OrderReport.class);
    }

    public static OrderReport of(Report report) throws IOException {
        return parse(ReportWriter.toJson(report));
    }
}
