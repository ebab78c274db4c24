package io.gridrcm.bench.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NetworkTest {
    private final Network<String> network = new Network<>(3, new Network.Speed(50, 10));

    @Test
    void aMessageTakesItsLatencyAndItsSize() {
        network.send(0, 1, "a", 1250, Moment.START.afterComputing(7));
        assertThat(network.next()).isEqualTo(new Network.Arrival<>(1, "a", new Moment(7, 50_000, 1000)));
        assertThat(network.isIdle()).isTrue();
    }

    @Test
    void messagesOfOneSenderTakeTurns() {
        network.send(0, 1, "a", 1250, Moment.START);
        network.send(0, 2, "b", 1250, Moment.START);
        assertThat(network.next().at().nanos()).isEqualTo(51_000);
        assertThat(network.next().at().nanos()).isEqualTo(52_000);
    }

    @Test
    void messagesForOneReceiverTakeTurnsInTheOrderOfVirtualTime() {
        network.send(0, 2, "late", 1250, Moment.START.afterComputing(10));
        network.send(1, 2, "early", 1250, Moment.START);
        assertThat(network.next().message()).isEqualTo("early");
        assertThat(network.next()).isEqualTo(new Network.Arrival<>(2, "late", new Moment(0, 50_000, 2000)));
    }
}
