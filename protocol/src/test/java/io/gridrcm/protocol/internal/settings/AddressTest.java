package io.gridrcm.protocol.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

class AddressTest {
    @Test
    void aMembersHostMustFitInAUri() {
        assertThatThrownBy(() -> Endpoint.parseMember("my_head:7355")).hasMessageContainingAll("my_head", "underscore");
        assertThat(Endpoint.parseMember("[::1]:7355").host()).isEqualTo("[::1]");
        assertThat(Endpoint.parseMember("my-head.lan:7355").host()).isEqualTo("my-head.lan");
    }

    @Test
    void aNodeOnAllInterfacesAnnouncesTheAddressThatRoutesToItsCoordinator() throws IOException {
        assertThat(Endpoint.parse("0.0.0.0:0").canonicalHost(Endpoint.parse("127.0.0.1:7355")))
                .isEqualTo("127.0.0.1");
    }

    @Test
    void aCoordinatorPassesOverALoopbackNameButDoesNotGuess() throws IOException {
        InetAddress debian = address("127.0.1.1");
        assertThat(OwnAddress.choose(debian, List.of(address("2001:db8::1"), address("192.0.2.1"))))
                .isEqualTo("192.0.2.1");
        assertThatThrownBy(() -> OwnAddress.choose(debian, List.of(address("192.0.2.1"), address("192.0.2.2"))))
                .hasMessageContaining("192.0.2.1, 192.0.2.2");
    }

    @Test
    void anIpv6AddressGetsBrackets() throws IOException {
        assertThat(OwnAddress.choose(address("2001:db8::1"), List.of())).isEqualTo("[2001:db8:0:0:0:0:0:1]");
    }

    private static InetAddress address(String literal) throws IOException {
        return InetAddress.getAllByName(literal)[0];
    }
}
