package io.gridrcm.formats.internal.spy;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.internal.Density;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpyPlotTest {
    private static final int WHITE = 0xffffffff;

    private static BufferedImage draw(Density density, Envelope envelope) throws IOException {
        List<SpyPlot.Panel> panels = List.of(
                SpyPlot.Panel.before(density, envelope),
                SpyPlot.Panel.after(density, envelope),
                SpyPlot.Panel.input(density, envelope));
        return ImageIO.read(new ByteArrayInputStream(SpyPlot.toPng(panels)));
    }

    @Test
    void inksAnEdgeOnBothSidesOfTheDiagonalWhereItsEndsLie() throws IOException {
        Graph graph = Graph.fromCoo(4, new int[] {0}, new int[] {1});
        BufferedImage picture = draw(Density.of(graph, vertex -> vertex == 1 ? 3 : 0), new Envelope(3, 3));

        List<Integer> inked = IntStream.range(0, 16)
                .filter(entry -> picture.getRGB(84 + 64 + 128 * (entry % 4), 92 + 64 + 128 * (entry / 4)) != WHITE)
                .boxed()
                .toList();
        assertThat(inked).containsExactly(3, 12);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 257, Integer.MAX_VALUE})
    void hasOneSizeForAnyMatrix(int rows) throws IOException {
        Density density = new Density(rows);
        if (rows > 1) {
            density.addEdge(0, rows - 1);
        }

        BufferedImage picture = draw(density, new Envelope(rows, 1_234_567_890_123_456_789L));

        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(3 * 624, 648);
        assertThat(density.counts()).hasSizeLessThanOrEqualTo(256 * 257 / 2);
    }
}
