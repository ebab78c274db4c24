package io.gridrcm.protocol.internal.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the host that a member announces when it listens on all interfaces. */
final class OwnAddress {
    private OwnAddress() {}

    /** The address from which this machine reaches the peer. Connecting a datagram socket sends nothing. */
    static String towards(Endpoint peer) throws IOException {
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.connect(new InetSocketAddress(peer.host(), peer.port()));
            return asHost(socket.getLocalAddress());
        } catch (SocketException | UncheckedIOException e) {
            throw new NoRouteToHostException("no route to " + peer + ": " + e.getMessage());
        }
    }

    /** For a coordinator, which has no peer to go by. */
    static String ofThisMachine() throws IOException {
        List<InetAddress> outward = new ArrayList<>();
        for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            if (device.isUp() && !device.isLoopback()) {
                device.inetAddresses()
                        .filter(address -> !address.isLinkLocalAddress())
                        .forEach(outward::add);
            }
        }
        return choose(InetAddress.getLocalHost(), outward);
    }

    /** What the machine's name resolves to, unless that is loopback, as in Debian's hosts file. IPv4 comes first. */
    static String choose(InetAddress named, List<InetAddress> outward) throws IOException {
        if (!named.isLoopbackAddress() || outward.isEmpty()) {
            return asHost(named);
        }
        boolean hasIpv4 = outward.stream().anyMatch(Inet4Address.class::isInstance);
        List<String> hosts = outward.stream()
                .filter(address -> !hasIpv4 || address instanceof Inet4Address)
                .map(OwnAddress::asHost)
                .toList();
        if (hosts.size() > 1) {
            throw new IOException("this machine has the addresses " + String.join(", ", hosts)
                    + "; give --cluster the one that the nodes join");
        }
        return hosts.get(0);
    }

    private static String asHost(InetAddress address) {
        String withoutScope = address.getHostAddress().replaceFirst("%.*", "");
        return address instanceof Inet6Address ? "[" + withoutScope + "]" : withoutScope;
    }
}
