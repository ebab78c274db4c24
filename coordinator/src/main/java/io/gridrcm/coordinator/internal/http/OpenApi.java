package io.gridrcm.coordinator.internal.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.queue.JobKind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * The API's description. {@code openapi.json} has all that is fixed. This gives {@code /v1/jobs} what it shares with
 * {@code /v1/orderings}, and what follows from the kinds.
 */
final class OpenApi {
    private OpenApi() {}

    static JsonNode describe() throws IOException {
        ObjectNode root;
        try (InputStream file = requireNonNull(OpenApi.class.getResourceAsStream("openapi.json"))) {
            root = (ObjectNode) JobJson.MAPPER.readTree(file);
        }
        ObjectNode paths = root.withObjectProperty("paths");
        for (String rest : List.of("", "/{id}")) {
            ObjectNode operations = paths.withObjectProperty(Api.JOBS + rest);
            paths.path(Api.ORDERINGS + rest)
                    .forEachEntry((method, shared) -> inherit(operations.withObjectProperty(method), shared));
        }
        ObjectNode submit = paths.withObjectProperty(Api.JOBS).withObjectProperty("post");
        JobKind.all().forEach(kind -> describe(kind, submit));
        return root;
    }

    /** An operation keeps its own fields, and has the other's parameters after its own. */
    private static void inherit(ObjectNode operation, JsonNode other) {
        ObjectNode copy = other.deepCopy();
        operation.withArrayProperty("parameters").addAll(copy.withArrayProperty("parameters"));
        copy.forEachEntry(operation::putIfAbsent);
    }

    private static void describe(JobKind kind, ObjectNode submit) {
        ArrayNode parameters = submit.withArrayProperty("parameters");
        ObjectNode choice = named("kind", parameters);
        choice.withObjectProperty("schema").withArrayProperty("enum").add(kind.name());
        explain(choice, kind, kind.description());
        for (Parameter<?> parameter : kind.parameters()) {
            ObjectNode entry = named(parameter.name(), parameters);
            if (!entry.has("schema") || parameter.form() == Parameter.Form.REPEATED) {
                describe(parameter, entry.putObject("schema"));
            }
            explain(entry, kind, parameter.description());
        }
        ObjectNode fields = submit.withObject("/requestBody/content/multipart~1form-data/schema/properties");
        for (Operand operand : kind.operands()) {
            ObjectNode path = named(OperandNames.pathParameterOf(operand), parameters);
            path.putObject("schema").put("type", "array").putObject("items").put("type", "string");
            explain(path, kind, operand.description());
            ObjectNode field = fields.withObjectProperty(operand.name()).put("type", "array");
            field.putObject("items").put("type", "string").put("format", "binary");
            explain(field, kind, operand.description());
        }
    }

    private static void describe(Parameter<?> parameter, ObjectNode schema) {
        if (parameter.form() == Parameter.Form.FLAG) {
            schema.put("type", "boolean");
            if (!parameter.fallback().isEmpty()) {
                schema.put("default", false);
            }
            return;
        }
        ObjectNode text = parameter.form() == Parameter.Form.REPEATED
                ? schema.put("type", "array").putObject("items")
                : schema;
        text.put("type", "string");
        if (!parameter.fallback().isEmpty()) {
            text.put("default", parameter.fallback());
        }
        parameter.choices().forEach(choice -> text.withArrayProperty("enum").add(choice));
    }

    /** Kinds may share a name, so this adds a parameter only if it is new. */
    private static ObjectNode named(String name, ArrayNode parameters) {
        return parameters
                .valueStream()
                .filter(parameter -> parameter.path("name").asText().equals(name))
                .map(ObjectNode.class::cast)
                .findFirst()
                .orElseGet(() -> parameters.addObject().put("name", name).put("in", "query"));
    }

    private static void explain(ObjectNode entry, JobKind kind, String meaning) {
        entry.put("description", (entry.path("description").asText() + "\n\n" + kind.name() + ": " + meaning).strip());
    }
}
