package io.gridrcm.cli.internal.command;

import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.http.ApiServer;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import io.gridrcm.protocol.internal.settings.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Founds a cluster and serves its API, until it is told to stop. */
@Command(
        name = "coordinator",
        mixinStandardHelpOptions = true,
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Serve the HTTP API, and run its jobs on the nodes that join.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gridrcm coordinator --with-node",
            "  gridrcm coordinator --cluster head:7355 --data /var/lib/gridrcm"
        })
final class CoordinatorCommand implements Callable<Integer> {
    @Option(
            names = "--http",
            paramLabel = "HOST:PORT",
            description = "Where the API listens (default: ${DEFAULT-VALUE}). Port 0 is any free one.")
    private String http = "127.0.0.1:8080";

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT",
            description = "Where nodes join (default: ${DEFAULT-VALUE}).")
    private String cluster = "127.0.0.1:7355";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where jobs and results are kept (default: ${DEFAULT-VALUE}).")
    private Path data = Path.of("gridrcm-data");

    @Option(names = "--with-node", description = "Be a node too, for a whole service in one process.")
    private boolean withNode;

    @Mixin
    private NodeOptions nodeOptions = new NodeOptions();

    @Override
    public Integer call() throws IOException {
        Endpoint api = CommandFailure.parsing("--http", () -> Endpoint.parse(http));
        Endpoint seed = CommandFailure.parsing("--cluster", () -> Endpoint.parse(cluster));
        NodeSettings node = nodeOptions.settings(Coordinator.reservedBytes());
        requireUsable(api, seed);
        CompletableFuture<Boolean> stopAsked = new CompletableFuture<>();
        StopSignal.onReceipt(() -> stopAsked.complete(true));
        try (Coordinator coordinator = new Coordinator(seed, data, QueueLimits.DEFAULTS, node.threads());
                ApiServer server = new ApiServer(coordinator, api, node.dataRoot())) {
            if (withNode) {
                Node.attach(coordinator.system(), node);
            }
            coordinator.system().getWhenTerminated().thenRun(() -> stopAsked.complete(false));
            LoggerFactory.getLogger(Coordinator.class)
                    .info("Serving http://{}; nodes join at {}", server.endpoint(), coordinator.clusterEndpoint());
            if (!stopAsked.join()) {
                throw new IOException("the coordinator's actor system has stopped; the log has the cause");
            }
        }
        return ExitCode.OK;
    }

    /** Comes first, so that a start that cannot succeed leaves no folder and begins no job. */
    private void requireUsable(Endpoint api, Endpoint seed) throws IOException {
        if (api.equals(seed) && api.port() != 0) {
            throw CommandFailure.usage("--http and --cluster are both " + api + "; each needs a port of its own");
        }
        if (Files.exists(data) && !Files.isDirectory(data)) {
            throw CommandFailure.usage("--data: " + data + " is no folder");
        }
        api.requireFree();
        seed.requireFree();
    }
}
