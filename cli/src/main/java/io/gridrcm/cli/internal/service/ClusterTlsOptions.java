package io.gridrcm.cli.internal.service;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.tls.Identity;
import io.gridrcm.protocol.internal.tls.MutualTls;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options that put mutual TLS between the members of a cluster. */
final class ClusterTlsOptions {
    @Option(
            names = "--cluster-cert",
            paramLabel = "FILE",
            description = "This member's PEM certificate, for mutual TLS within the cluster.")
    private @Nullable Path certificate;

    @Option(names = "--cluster-key", paramLabel = "FILE", description = "That certificate's PEM key.")
    private @Nullable Path key;

    @Option(
            names = "--cluster-ca",
            paramLabel = "FILE",
            description = "The PEM certificate of the authority that signs every member's.")
    private @Nullable Path authorities;

    /** For a member that listens at {@code own}. Absent if none of the options was given. */
    @Nullable
    MutualTls tls(Endpoint own) throws IOException {
        if (certificate != null && key != null && authorities != null) {
            return read(certificate, key, authorities);
        }
        if (certificate != null || key != null || authorities != null) {
            throw CommandFailure.usage("--cluster-cert, --cluster-key and --cluster-ca go together; give all three");
        }
        if (!own.isLoopback()) {
            LoggerFactory.getLogger(MutualTls.class)
                    .warn(
                            "*** THE CLUSTER PORT {} HAS NO TLS. Whoever reaches it can read matrices, change results"
                                    + " and stop the cluster. Give --cluster-cert, --cluster-key and --cluster-ca. ***",
                            own);
        }
        return null;
    }

    private static MutualTls read(Path certificate, Path key, Path authorities) {
        return CommandFailure.parsing("cluster TLS", () -> new MutualTls(new Identity(certificate, key), authorities));
    }
}
