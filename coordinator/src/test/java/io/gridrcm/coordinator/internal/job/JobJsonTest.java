package io.gridrcm.coordinator.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JobJsonTest {
    private static final Job ORDERING = Job.queued("j", List.of("a.mtx"));

    @Test
    void keepsAKindsArgumentsAndReport() throws IOException {
        JobSpec spec = new JobSpec("multiply", Map.of("semiring", List.of("min.plus")), List.of("matrix"), null);
        Arguments arguments = new Arguments(spec.arguments());
        Job job = Job.queued(
                        "j",
                        spec,
                        List.of("a.mtx", "b.mtx"),
                        JobOptions.of(Kinds.named("multiply"), arguments, Arguments.NONE))
                .done(new Report().put("columns", 3).put("seconds", new Report().put("read", 0.5)), false);

        JsonNode json = jsonOf(job);

        assertThat(json.path("kind").asText()).isEqualTo("multiply");
        assertThat(json.at("/options/semiring").asText()).isEqualTo("min.plus");
        assertThat(json.at("/report/columns").asInt()).isEqualTo(3);
        assertThat(JobJson.MAPPER.treeToValue(json, Job.class))
                .usingRecursiveComparison()
                .isEqualTo(job);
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
