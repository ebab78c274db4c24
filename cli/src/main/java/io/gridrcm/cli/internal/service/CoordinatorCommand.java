package io.gridrcm.cli.internal.service;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.http.ApiServer;
import io.gridrcm.coordinator.internal.http.ApiSettings;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.tls.MutualTls;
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
public final class CoordinatorCommand implements Callable<Integer> {
    @Mixin
    private ApiOptions apiOptions = new ApiOptions();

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

    @Mixin
    private ClusterTlsOptions tlsOptions = new ClusterTlsOptions();

    @Mixin
    private LimitOptions limitOptions = new LimitOptions();

    @Override
    public Integer call() throws IOException {
        Endpoint seed = CommandFailure.parsing("--cluster", () -> Endpoint.parseMember(cluster));
        NodeSettings node = nodeOptions.settings(Coordinator.reservedBytes());
        QueueLimits limits = limitOptions.queue();
        ApiSettings api = apiOptions.settings(node.dataRoot(), limitOptions.maxUploadBytes());
        MutualTls tls = tlsOptions.tls(seed);
        requireUsable(api.endpoint(), seed);
        CompletableFuture<Boolean> stopAsked = new CompletableFuture<>();
        StopSignal.onReceipt(() -> stopAsked.complete(true));
        try (Coordinator coordinator = new Coordinator(seed, tls, data, limits, node.threads());
                ApiServer server = new ApiServer(coordinator, api)) {
            if (withNode) {
                Node.attach(coordinator.system(), node);
            }
            coordinator.system().getWhenTerminated().thenRun(() -> stopAsked.complete(false));
            LoggerFactory.getLogger(Coordinator.class)
                    .info(
                            "Serving {}://{}; nodes join at {}",
                            api.https() == null ? "http" : "https",
                            server.endpoint(),
                            coordinator.clusterEndpoint());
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
