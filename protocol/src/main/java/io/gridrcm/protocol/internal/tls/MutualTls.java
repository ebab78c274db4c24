package io.gridrcm.protocol.internal.tls;

import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import scala.Option;

/**
 * TLS between the members of a cluster: each end must show a certificate that the cluster's authority has signed. That
 * alone makes a member. Host names are not checked, as nodes come and go under any address.
 */
public final class MutualTls implements SSLEngineProvider {
    private final SSLContext context;

    /** Throws {@link IllegalArgumentException} unless one of the authorities in that file has signed {@code own}. */
    public MutualTls(Identity own, Path authorities) {
        context = TlsContexts.member(own, authorities);
    }

    @Override
    public SSLEngine createServerSSLEngine(String hostname, int port) {
        SSLEngine engine = engine(hostname, port, false);
        engine.setNeedClientAuth(true);
        return engine;
    }

    @Override
    public SSLEngine createClientSSLEngine(String hostname, int port) {
        return engine(hostname, port, true);
    }

    @Override
    public Option<Throwable> verifyClientSession(String hostname, SSLSession session) {
        return Option.empty();
    }

    @Override
    public Option<Throwable> verifyServerSession(String hostname, SSLSession session) {
        return Option.empty();
    }

    private SSLEngine engine(String hostname, int port, boolean client) {
        SSLEngine engine = context.createSSLEngine(hostname, port);
        engine.setUseClientMode(client);
        engine.setEnabledProtocols(new String[] {"TLSv1.3"});
        return engine;
    }
}
