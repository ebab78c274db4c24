package io.gridrcm.coordinator.internal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Parameter;
import java.util.List;
import java.util.Locale;

/** A kind of job, as {@code /v1/kinds} shows it. */
record KindDescription(
        String name, String description, List<Input> operands, List<Option> parameters, List<String> results) {

    /**
     * The answer of the route.
     *
     * @param parameters those that every kind takes beside its own
     * @param outputParameters those of a job that gives a matrix
     */
    record All(List<KindDescription> kinds, List<Option> parameters, List<Option> outputParameters) {}

    record Input(String name, String type, String description, boolean required) {}

    record Option(
            String name,
            String description,
            String form,
            @JsonProperty("default") String fallback,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> choices) {}

    static All all() {
        return new All(
                Kinds.ALL.stream().map(KindDescription::of).toList(),
                describe(JobOptions.SHARED),
                describe(Submissions.OF_AN_OUTPUT));
    }

    private static KindDescription of(Kind kind) {
        return new KindDescription(
                kind.name(),
                kind.description(),
                kind.operands().stream()
                        .map(operand -> new Input(
                                operand.name(),
                                operand.type().name().toLowerCase(Locale.ROOT),
                                operand.description(),
                                operand.required()))
                        .toList(),
                describe(kind.parameters()),
                kind.results());
    }

    private static List<Option> describe(List<Parameter<?>> parameters) {
        return parameters.stream()
                .map(parameter -> new Option(
                        parameter.name(),
                        parameter.description(),
                        parameter.form().name().toLowerCase(Locale.ROOT),
                        parameter.fallback(),
                        parameter.choices()))
                .toList();
    }
}
