package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.gridrcm.job.internal.Report;
import java.util.Map;

/** The one JSON mapping of jobs, for the store, the API and its client. Readers skip fields that they do not know. */
public final class JobJson {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addMixIn(Report.class, ReportAsFields.class)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private JobJson() {}

    /** Lends its annotations to {@link Report}, in {@code core}, which knows no Jackson. */
    @SuppressWarnings({"UnusedVariable", "UnusedMethod"})
    private abstract static class ReportAsFields {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        ReportAsFields(Map<String, Object> fields) {}

        @JsonValue
        abstract Map<String, Object> fields();
    }
}
