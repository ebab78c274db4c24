package io.gridrcm.protocol.internal.settings;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A host and a port. Port 0 stands for any free one. */
public record Endpoint(String host, int port) {
    private static final Pattern SYNTAX = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]*):([0-9]{1,5})");
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MAX_PORT = 65_535;

    /** Reads {@code HOST:PORT}. Peers must spell a host alike, so {@code localhost} and no host become 127.0.0.1. */
    public static Endpoint parse(String text) {
        Matcher matcher = SYNTAX.matcher(text.toLowerCase(Locale.ROOT));
        if (!matcher.matches() || Integer.parseInt(matcher.group(2)) > MAX_PORT) {
            throw new IllegalArgumentException("'" + text + "' is no address; write HOST:PORT, such as 127.0.0.1:7355");
        }
        String host = matcher.group(1);
        return new Endpoint(
                host.isEmpty() || host.equals("localhost") ? LOOPBACK : host, Integer.parseInt(matcher.group(2)));
    }

    public static Endpoint anyLoopbackPort() {
        return new Endpoint(LOOPBACK, 0);
    }

    public boolean isLoopback() throws IOException {
        return resolve().isLoopbackAddress();
    }

    /** As {@link #parse}, for a member of a cluster. Its address travels as a URI, whose rules are stricter. */
    public static Endpoint parseMember(String text) {
        Endpoint endpoint = parse(text);
        if (URI.create("pekko://" + endpoint).getHost() == null) {
            throw new IllegalArgumentException("'" + endpoint.host() + "' cannot name a member of a cluster; use an IP"
                    + " address, or a name of letters, digits, hyphens and dots, with no underscore");
        }
        return endpoint;
    }

    /** The name under which peers reach this endpoint: its host, unless that means all of the machine's addresses. */
    String canonicalHost(@Nullable Endpoint coordinator) throws IOException {
        if (!resolve().isAnyLocalAddress()) {
            return host;
        }
        return coordinator == null ? OwnAddress.ofThisMachine() : OwnAddress.towards(coordinator);
    }

    /** Tries the port, since Pekko reports a busy one late and obscurely. */
    public void requireFree() throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(resolve(), port));
        } catch (BindException e) {
            throw new IOException(
                    "cannot listen on " + this + ": "
                            + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT),
                    e);
        }
    }

    @SuppressWarnings("AddressSelection") // Pekko binds to the first address too
    private InetAddress resolve() throws IOException {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new IOException("cannot listen on " + this + ": unknown host", e);
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
