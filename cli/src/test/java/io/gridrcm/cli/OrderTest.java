package io.gridrcm.cli;

import static io.gridrcm.cli.Matrices.BANNER;
import static io.gridrcm.cli.Matrices.PATH;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.testing.WorkedCase;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OrderTest {
    private static final List<List<String>> ENGINES =
            List.of(List.of("--engine", "local"), List.of("--engine", "unordered"), List.of("--grid", "2x3"));

    @TempDir
    Path folder;

    static Stream<Arguments> workedCases() {
        return ENGINES.stream().flatMap(engine -> WorkedCase.all().stream().map(each -> Arguments.of(each, engine)));
    }

    @ParameterizedTest
    @MethodSource("workedCases")
    void ordersAWorkedCase(WorkedCase worked, List<String> engine) throws IOException {
        Path output = folder.resolve("p.txt");
        JsonNode report = Run.withInput(
                        Matrices.textOf(worked.graph()),
                        "order",
                        "-",
                        "--start",
                        worked.start(),
                        "-o",
                        output,
                        "--json",
                        engine)
                .json();

        assertThat(Files.readAllLines(output).stream()
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .isEqualTo(worked.oldOfNew());
        assertThat(report.at("/after/bandwidth").intValue())
                .isEqualTo(worked.after().bandwidth());
        assertThat(report.at("/after/profile").longValue())
                .isEqualTo(worked.after().profile());
    }

    @Test
    void theSummaryGivesBothOrders() {
        Run run = Run.withInput(PATH, "order", "-");
        assertThat(run.out())
                .containsSubsequence(
                        "4 rows, 3 edges, 1 component\n", "bandwidth  2 -> 1\n", "profile    4 -> 3\n", "-o FILE");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theReportHasTheFieldsThatScriptsRead() throws IOException {
        JsonNode report =
                Run.withInput(PATH, "order", "-", "--json", "--repeat", 3).json();
        assertThat(report.fieldNames())
                .toIterable()
                .containsExactly(
                        "kind",
                        "rows",
                        "edges",
                        "components",
                        "pseudoDiameter",
                        "before",
                        "after",
                        "engine",
                        "seconds",
                        "format",
                        "warnings");
        assertThat(report.get("seconds").fieldNames()).toIterable().containsExactly("read", "order", "total");
        assertThat(report.get("pseudoDiameter").intValue()).isEqualTo(3);
    }

    @Test
    void aPermutationOnStandardOutputStandsAlone() {
        Run run = Run.withInput(PATH, "order", "-", "--start", 0, "-o", "-");
        assertThat(run.out()).isEqualTo("1\n3\n2\n0\n");
        assertThat(run.err()).contains("bandwidth");
    }

    @Test
    void inverseWritesNewOfOld() {
        assertThat(Run.withInput(PATH, "order", "-", "--start", 0, "-o", "-", "--inverse")
                        .permutation())
                .containsExactly(3, 0, 2, 1);
    }

    @Test
    void theBaseShiftsTheStartAndThePermutation() {
        assertThat(Run.withInput(PATH, "order", "-", "--start", 1, "--base", 1, "-o", "-")
                        .permutation())
                .containsExactly(2, 4, 3, 1);
    }

    @Test
    void cuthillMcKeeIsNotReversed() {
        assertThat(Run.withInput(PATH, "order", "-", "--start", 0, "--method", "cm", "-o", "-")
                        .permutation())
                .containsExactly(0, 2, 3, 1);
    }

    @Test
    void partsAreJoined() throws IOException {
        Path part = Files.writeString(folder.resolve("part.mtx"), BANNER + "4 4 2\n1 3\n3 4\n");
        assertThat(Run.withInput(BANNER + "4 4 1\n4 2\n", "order", part, "-", "--start", 0, "-o", "-")
                        .permutation())
                .containsExactly(1, 3, 2, 0);
    }

    @Test
    void aStoredZeroCountsUnlessDropped() throws IOException {
        String matrix = "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.0\n3 1 1.5\n";
        assertThat(Run.withInput(matrix, "order", "-", "--json")
                        .json()
                        .get("edges")
                        .intValue())
                .isEqualTo(2);
        assertThat(Run.withInput(matrix, "order", "-", "--json", "--drop-zeros")
                        .json()
                        .get("edges")
                        .intValue())
                .isEqualTo(1);
    }

    @Test
    void warnsOfOneSidedEntriesAndOfAWiderBand() throws IOException {
        String matrix = Matrices.textOf(TestGraph.parse(6, "0-2 1-2 2-3 2-4 3-5"));
        assertThat(Run.withInput(matrix, "order", "-").err())
                .contains("warning: the pattern is not symmetric", "already narrower: bandwidth 2 before, 3 after");
        assertThat(Run.withInput(matrix, "order", "-", "--json").json().get("warnings"))
                .hasSize(2);
    }

    @Test
    void aFailedWriteToStandardOutputFailsTheRun() throws IOException {
        Path matrix = Files.writeString(folder.resolve("a.mtx"), PATH);
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        String[] args = {"order", matrix.toString(), "-o", "-"};
        assertThat(Main.run(args, InputStream.nullInputStream(), closed, new ByteArrayOutputStream()))
                .isEqualTo(1);
    }
}
