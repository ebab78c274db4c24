package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.gridrcm.formats.internal.report.ReportReader;
import io.gridrcm.formats.internal.report.ReportWriter;
import java.io.IOException;

/** The one JSON mapping of jobs, for the store, the API and its client. Readers skip fields that they do not know. */
public final class JobJson {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(OrderingReport.class, new OrderingOut())
                    .addDeserializer(JobReport.class, new ReportIn()))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private static final String FILES = "files";

    private JobJson() {}

    private static final class OrderingOut extends JsonSerializer<OrderingReport> {
        @Override
        public void serialize(OrderingReport ordering, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            String report = ReportWriter.toJson(ordering.report());
            if (ordering.files() == null) {
                json.writeRawValue(report);
            } else {
                json.writeTree(((ObjectNode) MAPPER.readTree(report)).putPOJO(FILES, ordering.files()));
            }
        }
    }

    private static final class ReportIn extends JsonDeserializer<JobReport> {
        @Override
        public JobReport deserialize(JsonParser json, DeserializationContext context) throws IOException {
            JsonNode report = context.readTree(json);
            if (report.has("kind")) {
                return context.readTreeAsValue(report, KindReport.class);
            }
            return new OrderingReport(
                    ReportReader.fromJson(report.toString()),
                    report.has(FILES)
                            ? report.get(FILES)
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .toList()
                            : null);
        }
    }
}
