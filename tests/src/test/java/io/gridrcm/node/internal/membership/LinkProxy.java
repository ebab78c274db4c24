package io.gridrcm.node.internal.membership;

import io.gridrcm.protocol.internal.settings.Endpoint;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands before a member, and can swallow what one host sends it. A connection's first message names its sender. */
final class LinkProxy implements AutoCloseable {
    private static final int PREAMBLE_BYTES = 16;

    private final ServerSocket server = new ServerSocket();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger swallowedConnections = new AtomicInteger();
    private final Endpoint target;
    private final String victim;
    private volatile boolean broken;

    LinkProxy(Endpoint target, String victim) throws IOException {
        this.target = target;
        this.victim = victim;
        server.bind(new InetSocketAddress(target.host(), 0));
        threads.execute(this::accept);
    }

    int port() {
        return server.getLocalPort();
    }

    void setBroken(boolean broken) {
        this.broken = broken;
    }

    /** How many connections the victim has opened in vain. */
    int swallowedConnections() {
        return swallowedConnections.get();
    }

    private void accept() {
        try {
            while (true) {
                Socket from = server.accept();
                threads.execute(() -> forward(from));
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private void forward(Socket from) {
        try (from;
                Socket to = new Socket(target.host(), target.port())) {
            byte[] buffer = new byte[1 << 16];
            String opening = "";
            boolean torn = false;
            for (int n = from.getInputStream().read(buffer);
                    n > 0 && (broken || !torn);
                    n = from.getInputStream().read(buffer)) {
                if (opening.length() < PREAMBLE_BYTES) {
                    opening += new String(buffer, 0, n, StandardCharsets.ISO_8859_1);
                    swallowedConnections.addAndGet(broken && isVictims(opening) ? 1 : 0);
                }
                torn |= broken && isVictims(opening);
                if (!torn) {
                    to.getOutputStream().write(buffer, 0, n);
                }
            }
        } catch (IOException expected) {
            // one of the two members has stopped
        }
    }

    private boolean isVictims(String opening) {
        return opening.replace(target.host(), "")
                .replaceFirst("(?s).*?(127\\.0\\.0\\.\\d).*", "$1")
                .equals(victim);
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
