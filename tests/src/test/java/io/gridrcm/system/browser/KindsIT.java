package io.gridrcm.system.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.node.internal.membership.NodeSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a job of each kind from the web page, and downloads its result. */
@Tag("browser")
class KindsIT {

    private static final int ROWS = 600;

    @TempDir
    private static Path folder;

    private static Path mesh;
    private static Path outputRoot;
    private static Site site;
    private static Tab tab;

    @BeforeAll
    static void start() throws IOException {
        Path examples = Path.of("..", "examples").toRealPath();
        mesh = examples.resolve("mesh.mtx");
        outputRoot = Files.createDirectory(folder.resolve("results"));
        tab = new Tab(folder);
        site = new Site(folder.resolve("data"));
        site.addNode(new NodeSettings(2, new DataRoot(examples), new OutputRoot(outputRoot), 0));
    }

    @AfterAll
    static void stop() throws IOException {
        if (tab != null) {
            tab.close();
        }
        if (site != null) {
            site.close();
        }
    }

    @BeforeEach
    void open() {
        tab.open(site);
        tab.choose(mesh);
    }

    @AfterEach
    void theConsoleShowsNoFault() {
        tab.leave();
        assertThat(tab.takeErrors()).isEmpty();
    }

    static List<String> analyses() {
        return Kinds.ANALYSES.stream().map(Kind::name).toList();
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void anAnalysisGivesTheCommandsValues(String kernel) throws IOException {
        chooseKind(kernel);
        List<String> command = new ArrayList<>(List.of("analyze", kernel));
        if (tab.count("#option-source") > 0) {
            tab.type("#option-source", "7");
            command.add("--source=7");
        }
        run();

        if (!kernel.equals("independent-set")) {
            assertThat(tab.count("#top tbody tr")).isPositive();
            assertThat(tab.count("#histogram .bars span")).isPositive();
        }
        tab.screenshot(kernel);
        assertDownloads("values.csv", command);
    }

    @ParameterizedTest
    @CsvSource({"permute, permutation, 600", "extract, vertices, 40", "contract, groups, 600"})
    void aMatrixTakesAList(String kind, String operand, int length) throws IOException {
        Path list = Files.writeString(
                folder.resolve(operand + ".txt"),
                IntStream.range(0, length)
                        .mapToObj(k -> (length - 1 - k) + "\n")
                        .collect(joining()));
        chooseKind(kind);
        tab.click("#order");
        tab.awaitText("#order-error", "Choose a file for");
        tab.chooseAs(operand, list);
        run();

        assertThat(tab.text("#headline")).contains("Rows\n" + length);
        tab.screenshot(kind);
        assertDownloads("matrix.mtx", List.of(kind, "--" + operand + "=" + list));
    }

    @Test
    void aProductTakesAnUploadAndAPath() throws IOException {
        chooseKind("multiply");
        tab.type("#paths-b", "mesh.mtx");
        tab.click("#option-semiring [value='min.plus']");
        run();

        tab.screenshot("multiply");
        assertDownloads("matrix.mtx", List.of("multiply", "--semiring=min.plus", mesh.toString()));
    }

    @Test
    void aPartitionShowsItsSizesItsCutAndItsBlocks() throws IOException {
        chooseKind("partition");
        tab.type("#option-parts", "6");
        tab.type("#option-grid", "2x2");
        run();

        tab.awaitImage("#spy-parts");
        assertThat(tab.text("#headline")).contains("Parts\n6", "Cut", "Imbalance");
        assertThat(tab.count("#histogram .bars span")).isEqualTo(6);
        tab.screenshot("partition");
        assertDownloads("values.txt", List.of("partition", "--parts=6"));
        tab.adopt(Tab.Look.DARK_PHONE);
        tab.screenshot("partition-dark-phone");
    }

    @Test
    void anOrderForAFactorShowsTheFillAndGivesTheMatrix() throws IOException {
        tab.click("#option-method [value=fill]");
        tab.click("#more-options summary");
        tab.click("#option-matrix");
        run();

        tab.awaitImage("#spy-after");
        assertThat(tab.text("#fill")).contains("smaller");
        tab.screenshot("fill");
        tab.click("#save-matrix-mtx");
        assertThat(Files.readString(takeDownload("matrix.mtx"))).contains(ROWS + " " + ROWS + " ");
    }

    @Test
    void theNodesReadAndWriteTheFilesThatItNames() throws IOException {
        tab.click("#on-cluster summary");
        tab.type("#paths", "mesh.mtx");
        assertThat(tab.text("#chosen")).startsWith("Drop a matrix");
        tab.click("#more-options summary");
        tab.click("#option-matrix");
        tab.type("#option-output", "ordered{}.npz");
        tab.type("#option-slices", "2");
        run();

        assertThat(tab.text("#written")).contains("ordered0.npz and 1 more");
        assertThat(outputRoot.resolve("ordered1.npz")).isNotEmptyFile();
        tab.screenshot("paths");
    }

    private static void chooseKind(String kind) {
        tab.click("#kind [value=" + kind + "]");
    }

    private static void run() {
        tab.click("#order");
        tab.awaitText("#job", "mesh.mtx", "Done");
    }

    private static void assertDownloads(String result, List<String> command) throws IOException {
        Path expected = folder.resolve(result);
        String[] words = Stream.concat(command.stream(), Stream.of(mesh.toString(), "--output=" + expected))
                .toArray(String[]::new);
        assertThat(Main.run(words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err))
                .isZero();

        tab.click("#save-" + result.replace(".txt", "").replace('.', '-'));
        assertThat(takeDownload(result)).hasSameTextualContentAs(expected);
    }

    /** Moves it away, or the browser would give the next one another name. */
    private static Path takeDownload(String result) throws IOException {
        return Files.move(
                tab.awaitDownload("mesh-" + result), folder.resolve("taken"), StandardCopyOption.REPLACE_EXISTING);
    }
}
