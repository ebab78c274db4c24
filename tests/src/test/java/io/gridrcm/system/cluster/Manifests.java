package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaim;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What {@code deploy/kubernetes} declares, in Fabric8's model of the API. A field that the model lacks is an error. */
final class Manifests {
    private static final Path FOLDER = Path.of("../deploy/kubernetes");
    static final ObjectMapper STRICT = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    private final JsonNode kustomization;
    private final List<HasMetadata> resources = new ArrayList<>();

    Manifests() throws IOException {
        kustomization = STRICT.readTree(FOLDER.resolve("kustomization.yaml").toFile());
        for (JsonNode file : kustomization.path("resources")) {
            for (JsonNode document : STRICT.readerFor(JsonNode.class)
                    .<JsonNode>readValues(FOLDER.resolve(file.asText()).toFile())
                    .readAll()) {
                resources.add(typed(document));
            }
        }
    }

    JsonNode kustomization() {
        return kustomization;
    }

    <T extends HasMetadata> T get(Class<T> kind, String name) {
        return resources.stream()
                .filter(resource -> kind.isInstance(resource)
                        && resource.getMetadata().getName().equals(name))
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + kind.getSimpleName() + " is named " + name));
    }

    private static HasMetadata typed(JsonNode document) throws IOException {
        Class<? extends HasMetadata> kind = Stream.<Class<? extends HasMetadata>>of(
                        Deployment.class, Service.class, PersistentVolumeClaim.class, NetworkPolicy.class)
                .filter(type ->
                        type.getSimpleName().equals(document.path("kind").asText()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("unknown kind in " + document));
        assertThat(document.path("apiVersion").asText()).isEqualTo(HasMetadata.getApiVersion(kind));
        return STRICT.treeToValue(document, kind);
    }
}
