package io.gridrcm.node.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import org.junit.jupiter.api.Test;

class MeterTest {
    private long now;

    @Test
    void tellsThePartsWaitingFromItsWork() {
        Meter meter = new Meter(() -> now);
        meter.endWork();
        now += 1000; // loading, which does not count
        meter.beginWork();
        meter.restart(0);
        meter.enter(Part.ORDERING_SPMSPV);
        now += 3;
        meter.enter(Part.ORDERING_SORTING);
        now += 1;
        meter.endWork();
        now += 94;
        meter.beginWork();
        now += 2;

        Outcome.Costs costs = meter.read();
        assertThat(costs.nanos()).containsEntry(Part.ORDERING_SPMSPV, 3L).containsEntry(Part.ORDERING_SORTING, 97L);
        assertThat(costs.waitingNanos())
                .containsEntry(Part.ORDERING_SPMSPV, 0L)
                .containsEntry(Part.ORDERING_SORTING, 94L);
        assertThat(costs.busyNanos()).isEqualTo(6);
    }
}
