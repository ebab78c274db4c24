package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.protocol.internal.settings.Endpoint;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * How the API is served.
 *
 * @param https absent for plain HTTP
 * @param dataRoot with one, the paths that a job names are checked at once; without, the nodes judge them
 * @param maxUploadBytes of a request's whole body, as it is sent
 */
public record ApiSettings(
        Endpoint endpoint,
        @Nullable SSLContext https,
        ApiToken token,
        @Nullable DataRoot dataRoot,
        long maxUploadBytes) {}
