package io.gridrcm.coordinator.internal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.gridrcm.coordinator.internal.queue.JobKind;
import java.util.List;
import java.util.Locale;

/** A kind of job, as {@code /v1/kinds} shows it. */
record KindDescription(
        String name, String description, List<Input> operands, List<Option> parameters, List<String> results) {
    record All(List<KindDescription> kinds) {}

    record Input(String name, String type, String description) {}

    record Option(
            String name,
            String description,
            String form,
            @JsonProperty("default") String fallback,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> choices) {}

    static All all() {
        return new All(JobKind.all().stream().map(KindDescription::of).toList());
    }

    private static KindDescription of(JobKind kind) {
        return new KindDescription(
                kind.name(),
                kind.description(),
                kind.operands().stream()
                        .map(operand -> new Input(
                                operand.name(), operand.type().name().toLowerCase(Locale.ROOT), operand.description()))
                        .toList(),
                kind.parameters().stream()
                        .map(parameter -> new Option(
                                parameter.name(),
                                parameter.description(),
                                parameter.form().name().toLowerCase(Locale.ROOT),
                                parameter.fallback(),
                                parameter.choices()))
                        .toList(),
                kind.results());
    }
}
