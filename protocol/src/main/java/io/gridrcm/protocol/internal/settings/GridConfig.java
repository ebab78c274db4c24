package io.gridrcm.protocol.internal.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import io.gridrcm.protocol.internal.tls.MutualTls;
import java.io.IOException;
import java.util.Map;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Builds the configuration of an actor system. A system property overrides any setting. */
public final class GridConfig {
    public static final String SYSTEM_NAME = "gridrcm";
    public static final String THREADS = "gridrcm.threads";
    public static final String CELL_DISPATCHER = "gridrcm.cell-dispatcher";

    static {
        // Started by two of Pekko's threads at once, SLF4J prints a notice.
        LoggerFactory.getILoggerFactory();
    }

    private GridConfig() {}

    /** For a grid inside one JVM, whose cells compute on that many threads. */
    public static Config inProcess(int threads) {
        return load(Map.of(THREADS, usable(threads)), "gridrcm-in-process.conf");
    }

    /** For a member of a cluster, which listens at that endpoint. */
    public static Config member(Endpoint endpoint, int threads) throws IOException {
        return member(endpoint, null, threads);
    }

    private static Config member(Endpoint endpoint, @Nullable Endpoint coordinator, int threads) throws IOException {
        endpoint.requireFree();
        Map<String, Object> own = Map.of(
                THREADS,
                usable(threads),
                "pekko.remote.artery.bind.hostname",
                endpoint.host(),
                "pekko.remote.artery.canonical.hostname",
                endpoint.canonicalHost(coordinator),
                "pekko.remote.artery.canonical.port",
                endpoint.port());
        return load(own, "gridrcm-cluster.conf");
    }

    /** For a member that joins that coordinator, or else is one. With {@code tls}, it speaks nothing else. */
    public static ActorSystemSetup memberSetup(
            Endpoint endpoint, @Nullable Endpoint coordinator, int threads, @Nullable MutualTls tls)
            throws IOException {
        Config config = member(endpoint, coordinator, threads);
        if (tls == null) {
            return ActorSystemSetup.create(BootstrapSetup.create(config));
        }
        Config secured = config.withValue("pekko.remote.artery.transport", ConfigValueFactory.fromAnyRef("tls-tcp"));
        return ActorSystemSetup.create(BootstrapSetup.create(secured), SSLEngineProviderSetup.create(system -> tls));
    }

    /** Where the actor system with that address listens. */
    public static Endpoint endpointOf(Address address) {
        return new Endpoint(address.getHost().orElseThrow(), address.getPort().orElseThrow());
    }

    public static Address addressOf(Endpoint endpoint) {
        return new Address("pekko", SYSTEM_NAME, endpoint.host(), endpoint.port());
    }

    /** A cell never blocks, so more threads than processors would only take turns. */
    private static int usable(int threads) {
        return Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    private static Config load(Map<String, Object> own, String resource) {
        return ConfigFactory.load(ConfigFactory.parseMap(own)
                .withFallback(ConfigFactory.parseResources(resource))
                .withFallback(ConfigFactory.parseResources("gridrcm-grid.conf")));
    }
}
