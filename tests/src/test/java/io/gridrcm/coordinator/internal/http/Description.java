package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads {@code openapi.json}, and holds answers to it. */
final class Description {
    private final JsonNode root;

    Description(JsonNode root) {
        this.root = root;
    }

    /** Each operation as its method and path, with the names in its query. */
    Map<String, Set<String>> operations() {
        Map<String, Set<String>> operations = new HashMap<>();
        for (Map.Entry<String, JsonNode> path : root.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                operations.put(
                        method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(),
                        method.getValue()
                                .path("parameters")
                                .valueStream()
                                .filter(parameter ->
                                        parameter.path("in").asText().equals("query"))
                                .map(parameter -> parameter.path("name").asText())
                                .collect(Collectors.toSet()));
            }
        }
        return operations;
    }

    /** Every field of every schema, as {@code Schema.field}. */
    Set<String> fields() {
        return root.at("/components/schemas")
                .propertyStream()
                .flatMap(schema -> schema.getValue()
                        .path("properties")
                        .propertyStream()
                        .map(field -> schema.getKey() + "." + field.getKey()))
                .collect(Collectors.toSet());
    }

    /** Asserts that the answer is as described for that path, and returns the fields that it has. */
    Set<String> check(String path, HttpResponse<String> response) throws IOException {
        JsonNode described = follow(root.path("paths")
                .path(path)
                .path(response.request().method().toLowerCase(Locale.ROOT))
                .path("responses")
                .path(Integer.toString(response.statusCode())));
        String type = response.headers().firstValue("Content-Type").orElseThrow();
        Set<String> seen = new HashSet<>();
        check(
                path,
                TestServer.json(response),
                described.path("content").path(type).path("schema"),
                seen);
        return seen;
    }

    private void check(String where, JsonNode value, JsonNode reference, Set<String> seen) {

        JsonNode schema = follow(reference);
        String type = schema.path("type").asText();
        assertThat(type.equals("number") && value.isNumber() ? type : typeOf(value))
                .as(where)
                .isEqualTo(type);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(where).contains(value);
        }
        schema.path("required")
                .forEach(name -> assertThat(value.has(name.asText()))
                        .as(where + " has " + name)
                        .isTrue());
        if (value.isArray()) {
            value.forEach(element -> check(where, element, schema.path("items"), seen));
        }
        if (schema.path("additionalProperties").isObject()) {
            value.forEach(element -> check(where, element, schema.get("additionalProperties"), seen));
            return;
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            if (schema.path("additionalProperties").asBoolean()
                    && !schema.path("properties").has(field.getKey())) {
                continue;
            }
            String name = reference.path("$ref").asText().replaceAll(".*/", "") + "." + field.getKey();
            seen.add(name);
            check(name, field.getValue(), schema.path("properties").path(field.getKey()), seen);
        }
    }

    private JsonNode follow(JsonNode node) {
        return node.has("$ref") ? root.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static String typeOf(JsonNode value) {
        return value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }
}
