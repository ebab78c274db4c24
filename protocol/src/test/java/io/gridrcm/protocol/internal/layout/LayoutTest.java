package io.gridrcm.protocol.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({"1x1,100,6", "2x3,1000,3", "4x4,5,0", "3x1,193,6", "2x2,0,6", "5x7,9999,2"})
    void givesEveryCellAnEqualPieceToWithinARun(String shape, int vertices, int runBits) {
        Layout layout = new Layout(GridShape.parse(shape), runBits);
        int[] owned = new int[layout.shape().cells()];
        for (int vertex = 0; vertex < vertices; vertex++) {
            owned[layout.ownerOf(vertex)]++;
        }
        Arrays.sort(owned);
        assertThat(owned[owned.length - 1] - owned[0]).isLessThanOrEqualTo(1 << runBits);
    }

    @Test
    void reachesTheLastVertexThatAnIntCanNumber() {
        assertThat(new Layout(new GridShape(3, 5), 6).ownerOf(Integer.MAX_VALUE - 1))
                .isBetween(0, 14);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2", "2x", "0x3", "-1x2", "2x3x4", "99x99"})
    void refusesABadShapeAndQuotesIt(String text) {
        assertThatThrownBy(() -> GridShape.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(text);
    }
}
