package io.gridrcm.cli.internal.service;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.coordinator.internal.http.ApiSettings;
import io.gridrcm.coordinator.internal.http.ApiToken;
import io.gridrcm.formats.internal.io.DataRoot;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.tls.Identity;
import io.gridrcm.protocol.internal.tls.TlsContexts;
import java.io.IOException;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options that say where the API listens, and for whom. */
final class ApiOptions {
    @Option(
            names = "--http",
            paramLabel = "HOST:PORT",
            description = "Where the API listens (default: ${DEFAULT-VALUE}). Port 0 is any free one. "
                    + "Beyond loopback, GRIDRCM_TOKEN must hold a secret, which clients then need.")
    private String http = "127.0.0.1:8080";

    @Option(names = "--https-cert", paramLabel = "FILE", description = "Serve HTTPS, with this PEM certificate.")
    private @Nullable Path certificate;

    @Option(names = "--https-key", paramLabel = "FILE", description = "That certificate's PEM key.")
    private @Nullable Path key;

    ApiSettings settings(@Nullable DataRoot dataRoot, long maxUploadBytes) throws IOException {
        Endpoint endpoint = CommandFailure.parsing("--http", () -> Endpoint.parse(http));
        SSLContext https = https();
        ApiToken token = token();
        if (!endpoint.isLoopback()) {
            if (token == null) {
                throw CommandFailure.usage("--http: other machines can reach " + endpoint + ", so set "
                        + ApiToken.VARIABLE + " to a secret, such as the output of 'openssl rand -hex 32'");
            }
            if (https == null) {
                LoggerFactory.getLogger(ApiOptions.class)
                        .warn("The token reaches {} unencrypted; give --https-cert and --https-key", endpoint);
            }
        }
        return new ApiSettings(endpoint, https, token, dataRoot, maxUploadBytes);
    }

    private @Nullable SSLContext https() {
        if (certificate != null && key != null) {
            return read(certificate, key);
        }
        if (certificate != null || key != null) {
            throw CommandFailure.usage("--https-cert and --https-key go together; give both");
        }
        return null;
    }

    private static SSLContext read(Path certificate, Path key) {
        return CommandFailure.parsing("HTTPS", () -> TlsContexts.server(new Identity(certificate, key)));
    }

    private static @Nullable ApiToken token() {
        try {
            return ApiToken.parse(System.getenv(ApiToken.VARIABLE));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.usage(ApiToken.VARIABLE + " " + e.getMessage());
        }
    }
}
