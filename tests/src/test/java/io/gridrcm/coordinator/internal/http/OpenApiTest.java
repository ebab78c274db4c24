package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.PATH_OF_THREE;
import static io.gridrcm.coordinator.internal.http.TestServer.json;
import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
    private static final String JOB = Api.ORDERINGS + "/{id}";

    private static TestServer server;
    private static Description description;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        try (JobStore store = new JobStore(folder.resolve("data"));
                Draft draft = store.draft()) {
            Job repeated = Job.queued(draft.id(), List.of("a.mtx")).withRetry("a node was lost");
            draft.commit(JobRecord.of(1, false, repeated.cancelled()));
        }
        server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, null);
        description = new Description(json(server.get("/openapi.json")));
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void describesExactlyTheRoutesAndTheirParameters() throws IOException {
        Map<String, Set<String>> served = Api.routes(server.coordinator, server.settings).stream()
                .collect(Collectors.toMap(
                        route -> route.method().value() + " " + route.path(), route -> Set.copyOf(route.parameters())));

        assertThat(description.operations()).isEqualTo(served);
    }

    @Test
    void describesWhichRoutesAreGuarded() throws Exception {
        JsonNode paths = json(server.get("/openapi.json")).path("paths");
        for (Route route : Api.routes(server.coordinator, server.settings)) {
            String method = route.method().value();
            JsonNode operation = paths.path(route.path()).path(method.toLowerCase(Locale.ROOT));
            HttpResponse<String> response =
                    server.send(server.anonymous(route.path().replaceAll("\\{\\w+}", "none"))
                            .method(method, BodyPublishers.noBody()));

            boolean open = operation.has("security");
            assertThat(response.statusCode()).as(route.path()).isEqualTo(open ? 200 : 401);
            assertThat(operation.path("responses").has("401")).as(route.path()).isEqualTo(!open);
        }
    }

    @Test
    void describesExactlyTheFieldsOfRealAnswers(@TempDir Path outputs) throws Exception {
        HttpResponse<String> good =
                server.post("grid=1x2&format=edge-list&rows=3&inputBase=1&fields=1,2", "1 3\n3 2\n");
        String bad = locationOf(server.post("variable=A&scalar=float32&header=no&decimal=point", "nonsense"));
        Set<String> seen = new HashSet<>(description.check(Api.ORDERINGS, good));
        seen.addAll(description.check(JOB, server.delete(locationOf(server.post("refine&effort=1", PATH_OF_THREE)))));
        Node.attach(server.coordinator.system(), new NodeSettings(1, null, new OutputRoot(outputs), 0));
        server.ended(locationOf(good));
        server.ended(bad);

        seen.addAll(description.check(JOB, server.get(locationOf(good))));
        seen.addAll(description.check(JOB, server.get(bad)));
        seen.addAll(description.check(JOB, server.get(Api.ORDERINGS + "/none")));
        seen.addAll(description.check(JOB + "/permutation", server.get(bad + "/permutation")));
        seen.addAll(description.check(Api.ORDERINGS, server.get(Api.ORDERINGS + "?limit=1")));
        seen.addAll(description.check(Api.ORDERINGS, server.get(Api.ORDERINGS + "?state=cancelled")));
        seen.addAll(description.check("/v1/cluster", server.get("/v1/cluster")));
        seen.addAll(description.check("/health", server.get("/health")));

        seen.addAll(description.check("/v1/kinds", server.get("/v1/kinds")));
        seen.addAll(fieldsOfDone(
                server.postJob("kind=multiply&semiring=or.and&output=a.mtx", "a", PATH_OF_THREE, "b", PATH_OF_THREE)));
        seen.addAll(fieldsOfDone(
                server.postJob("method=nd&grid=1x2&matrix&output=%7B%7D.mtx&slices=2", "matrix", PATH_OF_THREE)));

        seen.addAll(fieldsOfDone(server.postJob("kind=pagerank", "matrix", "from,to,weight\na,b,2\nb,c,3\n")));
        seen.addAll(fieldsOfDone(server.postJob("kind=partition&parts=2", "matrix", PATH_OF_THREE)));
        seen.addAll(fieldsOfDone(server.postJob("parts=2&weights=unit", "matrix", PATH_OF_THREE)));
        seen.addAll(fieldsOfDone(server.postJob("kind=stats", "matrix", PATH_OF_THREE)));
        seen.addAll(fieldsOfDone(server.postJob("kind=compare&methods=rcm,columns", "matrix", PATH_OF_THREE)));
        seen.add("Progress.warnings"); // only a job that is caught running has them
        assertThat(seen).containsExactlyInAnyOrderElementsOf(description.fields());
    }

    private static Set<String> fieldsOfDone(HttpResponse<String> accepted) throws Exception {
        description.check(Api.JOBS, accepted);
        return description.check(Api.JOBS + "/{id}", server.get(server.done(accepted)));
    }
}
