package io.gridrcm.protocol.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({"1x1,100,6", "2x3,1000,3", "4x4,5,0", "3x1,193,6", "2x2,0,6", "5x7,9999,2"})
    void dealsEveryVertexToOneSlotInAscendingOrder(String shape, int vertices, int runBits) {
        Layout layout = new Layout(GridShape.parse(shape), vertices, runBits);
        int[] owned = new int[layout.shape().cells()];
        for (int vertex = 0; vertex < vertices; vertex++) {
            int owner = layout.ownerOf(vertex);
            assertThat(layout.slotOf(vertex)).isEqualTo(owned[owner]++);
            assertThat(layout.vertexAt(owner, layout.slotOf(vertex))).isEqualTo(vertex);
        }
        assertThat(IntStream.range(0, owned.length).map(layout::ownedBy).toArray())
                .isEqualTo(owned);
    }

    @Test
    void reachesTheLastVertexThatAnIntCanNumber() {
        Layout layout = new Layout(new GridShape(3, 5), Integer.MAX_VALUE, 6);
        int last = Integer.MAX_VALUE - 1;

        assertThat(layout.vertexAt(layout.ownerOf(last), layout.slotOf(last))).isEqualTo(last);
        assertThat(IntStream.range(0, 15).mapToLong(layout::ownedBy).sum()).isEqualTo(Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2", "2x", "0x3", "-1x2", "2x3x4", "99x99"})
    void refusesABadShapeAndQuotesIt(String text) {
        assertThatThrownBy(() -> GridShape.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(text);
    }
}
