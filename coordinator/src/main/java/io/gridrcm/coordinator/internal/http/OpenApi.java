package io.gridrcm.coordinator.internal.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The API's description. {@code openapi.json} has all that is fixed. This gives {@code /v1/jobs} what it shares with
 * {@code /v1/orderings}, and what follows from the kinds.
 */
final class OpenApi {
    private static final Map<Class<?>, String> TYPES =
            Map.of(Boolean.class, "boolean", Integer.class, "integer", Double.class, "number");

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
        ObjectNode ofOrderings = paths.withObjectProperty(Api.ORDERINGS).withObjectProperty("post");
        ObjectNode ofJobs = paths.withObjectProperty(Api.JOBS).withObjectProperty("post");
        ObjectNode options = root.withObject("/components/schemas/Options/properties");
        describe(Kinds.ORDER, ofOrderings);
        Stream.concat(Kinds.ORDER.parameters().stream(), JobOptions.SHARED.stream())
                .forEach(parameter -> describe(
                        parameter, options.putObject(parameter.name()).put("description", parameter.description())));
        for (Kind kind : Kinds.ALL) {
            ObjectNode choice = named("kind", ofJobs.withArrayProperty("parameters"));
            choice.withObjectProperty("schema").withArrayProperty("enum").add(kind.name());
            explain(choice, kind.name() + ": " + kind.description());
            describe(kind, ofJobs);
        }
        for (ObjectNode submit : List.of(ofOrderings, ofJobs)) {
            JobOptions.SHARED.forEach(parameter -> describe(parameter, "", submit));
            Submissions.OF_AN_OUTPUT.forEach(parameter -> describe(parameter, "", submit));
        }
        return root;
    }

    /** An operation keeps its own fields, and has the other's parameters after its own. */
    private static void inherit(ObjectNode operation, JsonNode other) {
        ObjectNode copy = other.deepCopy();
        operation.withArrayProperty("parameters").addAll(copy.withArrayProperty("parameters"));
        copy.forEachEntry(operation::putIfAbsent);
    }

    private static void describe(Kind kind, ObjectNode submit) {
        ArrayNode parameters = submit.withArrayProperty("parameters");
        kind.parameters().forEach(parameter -> describe(parameter, kind.name() + ": ", submit));
        ObjectNode fields = submit.withObject("/requestBody/content/multipart~1form-data/schema/properties");
        for (Operand operand : kind.operands()) {
            ObjectNode path = named(OperandNames.pathParameterOf(operand), parameters);
            path.putObject("schema").put("type", "array").putObject("items").put("type", "string");
            explain(path, kind.name() + ": " + operand.description());
            ObjectNode field = fields.withObjectProperty(operand.name()).put("type", "array");
            field.putObject("items").put("type", "string").put("format", "binary");
            explain(field, kind.name() + ": " + operand.description());
        }
    }

    /** In the request under both its spellings. */
    private static void describe(Parameter<?> parameter, String owner, ObjectNode submit) {
        for (String name : new TreeSet<>(List.of(parameter.name(), parameter.hyphenated()))) {
            ObjectNode entry = named(name, submit.withArrayProperty("parameters"));
            if (!entry.has("schema") || parameter.form() == Parameter.Form.REPEATED) {
                describe(parameter, entry.putObject("schema"));
            }
            explain(entry, owner + parameter.description());
        }
    }

    private static void describe(Parameter<?> parameter, ObjectNode schema) {
        ObjectNode one = parameter.form() == Parameter.Form.REPEATED
                ? schema.put("type", "array").putObject("items")
                : schema;
        String type = TYPES.getOrDefault(parameter.type(), "string");
        one.put("type", type);
        if (!parameter.fallback().isEmpty()) {
            one.putPOJO(
                    "default", type.equals("string") ? parameter.fallback() : parameter.parse(parameter.fallback()));
        }
        if (type.equals("string")) {
            parameter.choices().forEach(choice -> one.withArrayProperty("enum").add(choice));
        }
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

    private static void explain(ObjectNode entry, String meaning) {
        entry.put("description", (entry.path("description").asText() + "\n\n" + meaning).strip());
    }
}
