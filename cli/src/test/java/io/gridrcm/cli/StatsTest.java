package io.gridrcm.cli;

import static io.gridrcm.cli.Matrices.BANNER;
import static io.gridrcm.cli.Matrices.PATH;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatsTest {
    @TempDir
    Path folder;

    @Test
    void describesAMatrix() {
        assertThat(Run.withInput(BANNER + "2000 2000 2\n1 1500\n1500 1\n", "stats", "-")
                        .out())
                .startsWith("""
                matrix     2,000 rows, 1 edge, 1,999 components
                degree     0 to 1, mean 0.0
                bandwidth  1,499
                           no order can go below 1
                profile    1,499
                wavefront  max 2
                           rms 1.8
                cholesky   nonzeros 2,001
                           flops 2,003
                tree       height 2
                           supernodes 1,999
                """);
    }

    @Test
    void describesTheEmptyMatrix() throws IOException {
        JsonNode figures =
                Run.withInput(BANNER + "0 0 0\n", "stats", "-", "--json").json();
        assertThat(figures.get("degrees")).hasToString("{\"min\":0,\"mean\":0.0,\"max\":0}");
        assertThat(figures.has("after")).isFalse();
    }

    @Test
    void agreesWithOrderOnItsPermutation() throws IOException {
        Path file = folder.resolve("p.txt");
        List<String> numbering = List.of("--inverse", "--base", "1");
        JsonNode ordered = Run.withInput(PATH, "order", "-", "-o", file, "--json", numbering)
                .json();
        JsonNode measured = Run.withInput(PATH, "stats", "-", "--permutation", file, "--json", numbering)
                .json();
        for (String figure : List.of("/before/bandwidth", "/before/profile", "/after/bandwidth", "/after/profile")) {
            assertThat(measured.requiredAt(figure)).isEqualTo(ordered.requiredAt(figure));
        }
        assertThat(measured.at("/after/cholesky")).hasToString("{\"nonzeros\":7,\"flops\":13}");
        assertThat(measured.at("/after/tree")).hasToString("{\"height\":4,\"supernodes\":3}");
        assertThat(measured.at("/after/wavefront/max").asInt()).isEqualTo(2);
        assertThat(measured.get("bandwidthLowerBound").asInt()).isEqualTo(1);
    }

    @Test
    void refusesWhatIsNoPermutation() throws IOException {
        Path file = Files.writeString(folder.resolve("p.txt"), "0\n1\n1\n3\n");
        Run.withInput(PATH, "stats", "-", "--permutation", file).assertRefused("p.txt, line 3");
    }

    @Test
    void refusesADirectionWithoutAPermutation() {
        Run.withInput(PATH, "stats", "-", "--inverse").assertRefused("--permutation");
    }

    @Test
    void drawsOnePanelOrTwo(@TempDir Path pictures) throws IOException {
        String matrix = Files.writeString(pictures.resolve("a.mtx"), Matrices.BANNER + "2 2 1\n2 1\n")
                .toString();
        String swap = Files.writeString(pictures.resolve("p.txt"), "1\n0\n").toString();

        Run.gridrcm("stats", matrix, "--spy", pictures + "/one.png");
        Run.gridrcm("stats", matrix, "--spy", pictures + "/two.png", "--permutation", swap);

        int onePanel = ImageIO.read(pictures.resolve("one.png").toFile()).getWidth();
        assertThat(ImageIO.read(pictures.resolve("two.png").toFile()).getWidth())
                .isEqualTo(2 * onePanel);
        assertThat(Run.gridrcm("stats", matrix, "--spy", pictures + "/a.jpg").err())
                .contains("must end in .png");
    }
}
