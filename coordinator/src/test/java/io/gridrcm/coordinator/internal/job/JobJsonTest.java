package io.gridrcm.coordinator.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrcm.formats.internal.report.Quality;
import io.gridrcm.formats.internal.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JobJsonTest {
    private static final Job ORDERING = Job.queued("j", List.of("a.mtx"), JobOptions.DEFAULTS);

    @Test
    void keepsAKindsArgumentsAndReport() throws IOException {
        JobSpec spec = new JobSpec("multiply", Map.of("semiring", List.of("min.plus")), List.of("matrix"), null);
        Job job = Job.queued("j", spec, List.of("a.mtx", "b.mtx"), JobOptions.DEFAULTS)
                .done(new KindReport(
                        "multiply",
                        2,
                        3,
                        4,
                        null,
                        null,
                        null,
                        null,
                        "grid",
                        "1x1",
                        new KindReport.Seconds(1, 2, 3),
                        null,
                        List.of(),
                        null));

        JsonNode json = jsonOf(job);

        assertThat(json.path("kind").asText()).isEqualTo("multiply");
        assertThat(json.at("/report/columns").asInt()).isEqualTo(3);
        assertThat(JobJson.MAPPER.treeToValue(json, Job.class)).isEqualTo(job);
    }

    @Test
    void listsFilesAmongAnOrderingsFigures() throws IOException {
        Quality quality = new Quality(1, 2, null);
        Report report = new Report(
                3, 2, 1, 2, quality, quality, null, "grid", null, new Report.Seconds(1, 2, 3), "npz", List.of());
        Job job = ORDERING.done(new OrderingReport(report, List.of("out.mtx")), false);

        JsonNode json = jsonOf(job);

        assertThat(json.at("/report/files/0").asText()).isEqualTo("out.mtx");
        assertThat(json.at("/report/rows").asInt()).isEqualTo(3);
        assertThat(JobJson.MAPPER.treeToValue(json, Job.class)).isEqualTo(job);
    }

    @Test
    void takesAJobWithoutAKindForAnOrdering() throws IOException {
        JsonNode released = ((ObjectNode) jsonOf(ORDERING)).remove(List.of("kind", "results"));

        assertThat(JobJson.MAPPER.treeToValue(released, Job.class)).isEqualTo(ORDERING);
    }

    private static JsonNode jsonOf(Job job) throws IOException {
        return JobJson.MAPPER.readTree(JobJson.MAPPER.writeValueAsString(job));
    }
}
