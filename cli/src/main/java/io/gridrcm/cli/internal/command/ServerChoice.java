package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.home.TokenVariable;
import io.gridrcm.cli.internal.server.ServerAddress;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.protocol.internal.tls.TlsContexts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that name a coordinator. */
final class ServerChoice {
    private static final Parameter<String> URL = Parameter.text(
            "server",
            "URL",
            "Use the cluster whose coordinator serves that URL. Unless it is your own, set GRIDRCM_TOKEN.",
            "");
    private static final Parameter<Path> AUTHORITIES = ParameterOptions.file(
            "server-ca",
            "FILE",
            "With an https --server: trust the authority in this PEM file, instead of Java's own list.");

    private final ParameterOptions options;

    /** Adds them to a command. */
    ServerChoice(CommandSpec command) {
        options = new ParameterOptions(List.of(URL, AUTHORITIES), command);
    }

    boolean isGiven() {
        return options.given().has(URL);
    }

    void check() {
        String url = options.given().find(URL);
        if (options.given().has(AUTHORITIES)
                && (url == null || !url.toLowerCase(Locale.ROOT).startsWith("https:"))) {
            throw CommandFailure.usage("--server-ca needs a --server that begins with https://");
        }
    }

    ServerAddress address() {
        String text = options.given().find(URL);
        if (text == null) {
            throw CommandFailure.usage("name the coordinator with --server URL");
        }
        return CommandFailure.parsing("--server", () -> ServerAddress.parse(text));
    }

    @Nullable
    SSLContext trust() {
        check();
        Path file = options.given().find(AUTHORITIES);
        return file == null ? null : CommandFailure.parsing("--server-ca", () -> TlsContexts.client(file));
    }

    @Nullable
    String token() {
        return TokenVariable.read().orElse(null);
    }
}
