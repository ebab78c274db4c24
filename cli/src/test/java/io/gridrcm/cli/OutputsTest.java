package io.gridrcm.cli;

import static io.gridrcm.cli.Run.gridrcm;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
    private static final String BANNER = "%%MatrixMarket matrix coordinate integer symmetric\n";
    private static final String PATH = BANNER + "4 4 3\n3 1 10\n4 3 20\n4 2 30\n";
    private static final String NUMBERED_EDGES = "10,5000000000\n5000000000,7\n7,30\n";
    private static final String LABELLED_EDGES = "New York,Oslo\nOslo,Lima\nLima,Bern\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"local", "grid"})
    void writesTheReorderedMatrixFromStandardInput(String engine) {
        Run run = Run.withInput(PATH, "order", "-", "--engine", engine, "--start", 0, "--matrix-out", at("b.mtx"));
        assertThat(run.out()).as(run.err()).contains("b.mtx");
        assertThat(at("b.mtx")).hasContent(BANNER + "4 4 3\n2 1 30\n3 2 20\n4 3 10\n");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0", "No space left on device, 1"})
    void onlyAReaderThatLeavesIsNoFailure(String cause, int status) throws IOException {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] generate = {"generate", "star", "9", "-o", "-"};
        String[] order = {
            "order",
            file("a.mtx", PATH).toString(),
            "-o",
            "-",
            "--matrix-out",
            at("b.mtx").toString()
        };

        assertThat(Main.run(generate, InputStream.nullInputStream(), failing, err))
                .isEqualTo(status);
        assertThat(err.toString(StandardCharsets.UTF_8)).hasLineCount(status);
        assertThat(Main.run(order, InputStream.nullInputStream(), failing, err)).isEqualTo(status);
        assertThat(Files.exists(at("b.mtx"))).isEqualTo(status == 0);
    }

    @ParameterizedTest
    @CsvSource({"p.npy, --base=1", "p.npy, --inverse", "p.txt, --base=1", "p.txt, --inverse"})
    void statsScoresWhatOrderWrote(String name, String form) throws IOException {
        for (Path input : List.of(file("a.mtx", PATH), file("a.csv", NUMBERED_EDGES))) {
            assertThat(gridrcm("order", input, "-o", at(name), form).status()).isZero();
            Run stats = gridrcm("stats", input, "--permutation", at(name), form, "--json");
            assertThat(stats.json().at("/after/bandwidth").asInt()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"local", "grid"})
    void listsAnEdgeListsOwnIdsUnshiftedButItsPositionsFromTheBase(String engine) throws IOException {
        List<Object> order = List.of(
                "order", file("a.csv", NUMBERED_EDGES), "--engine", engine, "--start", 10, "--base", 1, "-o", "-");
        assertThat(gridrcm(order).out()).isEqualTo("30\n7\n5000000000\n10\n");
        assertThat(gridrcm(order, "--inverse").permutation()).containsExactly(2, 4, 1, 3);
    }

    @Test
    void writesAndReadsTextLabels() throws IOException {
        Path input = file("a.csv", LABELLED_EDGES);
        assertThat(gridrcm("order", input, "--start", "Bern", "-o", at("p.txt")).status())
                .isZero();
        assertThat(at("p.txt")).hasContent("New York\nOslo\nLima\nBern\n");
        assertThat(gridrcm("stats", input, "--permutation", at("p.txt")).status())
                .isZero();

        gridrcm("stats", input, "--permutation", file("q.txt", "Oslo\nRome\n")).assertRefused("line 2", "'Rome'");
        gridrcm("stats", input, "--permutation", file("q.txt", "Oslo\nOslo\n")).assertRefused("listed twice");
        gridrcm("order", input, "--start", "Rome").assertRefused("no vertex in the file has the id 'Rome'");
    }

    @Test
    void findsEveryUnusableOutputBeforeItAsksTheServer() throws IOException {
        Path input = file("a.csv", LABELLED_EDGES);
        Path link = Files.createSymbolicLink(at("link.mtx"), input);
        try (ScriptedServer server = new ScriptedServer(ScriptedServer.answer(500, ""))) {
            List<Object> order = List.of("order", input, "--server", server.url());
            gridrcm(order, "-o", at("p.npy")).assertRefused("cannot hold a text label");
            gridrcm(order, "--matrix-out", at("b.txt")).assertRefused("tells no matrix format");
            gridrcm(order, "-o", at("p.txt"), "--matrix-out", at("no/b.mtx")).assertRefused("cannot be written");
            gridrcm(order, "--matrix-out", link).assertRefused("overwrite the input");
            gridrcm(order, "-o", at("b.dat"), "--matrix-out", at("./b.dat")).assertRefused("the other output");

            assertThat(server.requests()).isEmpty();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "link.mtx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,0.5\n2,1,0.5\n", "2 1 1\n2 0.5\n1 0.5\n"})
    void fractionalWeightsNeedNoWarning(String graph) {
        Run run = Run.withInput(graph, "order", "-", "--matrix-out", at("b.mtx"));
        assertThat(run.err()).isEmpty();
        assertThat(at("b.mtx")).content().contains("real general", "1 2 0.5");
    }

    @Test
    void aLargeIntegerSurvivesWithoutABanner() {
        Run.withInput("3 3 2\n3 1 9007199254740993\n3 2 5\n", "order", "-", "--matrix-out", at("b.mtx"));
        assertThat(at("b.mtx")).content().contains("integer general", " 9007199254740993\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskNamesItsFile() {
        Run run = Run.withInput(PATH, "order", "-", "-o", "/dev/full", "--matrix-out", at("b.mtx"));
        assertThat(run.err()).startsWith("gridrcm: /dev/full: ").hasLineCount(1);
        assertThat(run.status()).isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void writesNeitherOutputWhenOneIsRefused() throws IOException {
        Path input = file("a.mtx", BANNER + "2 2 1\n2 1 9007199254740993\n");
        gridrcm("order", input, "-o", file("p.txt", "earlier"), "--matrix-out", at("b.petsc"))
                .assertRefused("b.petsc", "9007199254740993");
        assertThat(at("p.txt")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.mtx", "p.txt");
    }

    @Test
    void writesThePatternAlone() throws IOException {
        Path input = file("a.mtx", BANNER + "2 2 1\n2 1 9007199254740993\n");
        gridrcm("order", input, "--pattern").assertRefused("--matrix-out");
        gridrcm("order", input, "--matrix-out", at("b.mtx"), "--pattern");
        assertThat(at("b.mtx")).content().endsWith("pattern symmetric\n2 2 1\n2 1\n");
    }

    @Test
    void warnsOnceOfBothTriangles() throws IOException {
        Path input = file("a.mtx", BANNER + "2 2 2\n2 1 5\n1 2 5\n");
        assertThat(gridrcm("order", input, "--matrix-out", at("b.mtx")).err()).containsOnlyOnce("both triangles");
    }

    private Path at(String name) {
        return folder.resolve(name);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(at(name), text);
    }
}
