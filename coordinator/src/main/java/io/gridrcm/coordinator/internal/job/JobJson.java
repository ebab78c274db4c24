package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.ReportReader;
import io.gridrcm.formats.internal.report.ReportWriter;
import java.io.IOException;

/** The one JSON mapping of jobs, for the store, the API and its client. Readers skip fields that they do not know. */
public final class JobJson {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(Report.class, new ReportOut())
                    .addDeserializer(Report.class, new ReportIn()))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private JobJson() {}

    private static final class ReportOut extends JsonSerializer<Report> {
        @Override
        public void serialize(Report report, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeRawValue(ReportWriter.toJson(report));
        }
    }

    private static final class ReportIn extends JsonDeserializer<Report> {
        @Override
        public Report deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return ReportReader.fromJson(context.readTree(json).toString());
        }
    }
}
