package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOperandsTest {
    private static final String MATRIX = "%%MatrixMarket matrix coordinate real general\n4 4 1\n1 2 0.5\n";
    private static final String EDGES = "source,target\nx,y z\ny z,w\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "PERMUTATION; 1; 4/1/3/2; 3 0 2 1",
                "PERMUTATION; 0; 4/1 2/2 3/3 4/4 1; 3 0 1 2",
                "VERTICES; 0; 3/1; 3 1",
                "VERTICES; 0; 0; 0",
                "VERTICES; 0; [3, 1]; 3 1",
                "VERTICES; 0; vertex/3/1; 3 1",
                "VERTICES; 0; ,0/0,3/1,1; 3 1",
                "VERTICES; 1; %%MatrixMarket matrix array integer general/2 1/4/2; 3 1",
                "GROUPS; 1; 0/0/7/0; 0 0 7 0",
                "GROUPS; 0; part/1/0/1/0; 1 0 1 0"
            })
    void loadsAList(Operand.Type type, int base, String lines, String items) throws IOException {
        assertThat(load(MATRIX, type, base, text(lines))).isEqualTo(items);
    }

    @Test
    void refusesMatricesThatNumberTheirIdsDifferently() throws IOException {
        try (FileOperands alike = openPair("10 20\n20 30\n", "30 10\n20 10\n")) {
            assertThat(alike.sources()).hasSize(2);
        }
        assertThatThrownBy(() -> openPair("10 20\n20 30\n", "10 30\n30 40\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("vertex 1 is '20' in the first, and '30' in b");
    }

    private FileOperands openPair(String a, String b) throws IOException {
        Map<Operand, List<Input>> inputs = new LinkedHashMap<>();
        inputs.put(
                new Operand("a", Operand.Type.MATRIX, ""),
                List.of(Input.of(Files.writeString(folder.resolve("a"), a))));
        inputs.put(
                new Operand("b", Operand.Type.MATRIX, ""),
                List.of(Input.of(Files.writeString(folder.resolve("b"), b))));
        return FileOperands.open(inputs, termsFrom(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PERMUTATION | 3/0/3/1 | list, line 3: index 3 is listed twice",
                "PERMUTATION | 3/0/1 | list, line 3: the list ends after 3 numbers, but the matrix has 4 rows",
                "VERTICES | 1/4 | list, line 2: index 4 is outside 0..3; does the list count from 1?",
                "VERTICES | 1/1 | list, line 2: index 1 is listed twice",
                "VERTICES | 1x/2 | list, line 1: index '1x' is not a whole number",
                "VERTICES | vertex/unknown/2 | list, line 2: index 'unknown' is not a whole number",
                "VERTICES | NA/2 | list, line 1: 'NA' is no vertex",
                "VERTICES | 1/#REF!/2 | list, line 2: '#REF!' is no vertex",
                "VERTICES | 0,1/2,3 | the table has 2 columns",
                "VERTICES | %%MatrixMarket matrix array integer general/3 1/3/2 | size is '3 1', not 2 by 1",
                "GROUPS | 0/-1/0/0 | list, line 2: group -1 is outside",
                "GROUPS | 0/1/0 | the list ends after 3 numbers, but the matrix has 4 rows",
                "GROUPS | 0/0/1/0/1 | list, line 5: more numbers than the matrix's 4 rows"
            })
    void refusesABadListOnOpening(Operand.Type type, String lines, String cause) {
        assertThatThrownBy(() -> open(MATRIX, new Operand("list", type, ""), 0, text(lines)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aListNamesOwnIdsButAGroupIsANumber() throws IOException {
        assertThat(load(EDGES, Operand.Type.VERTICES, 1, text("w/y z"))).isEqualTo("2 1");
        assertThat(load(EDGES, Operand.Type.GROUPS, 1, text("1/0/1"))).isEqualTo("1 0 1");
        assertThatThrownBy(() -> load(EDGES, Operand.Type.VERTICES, 0, text("q/w")))
                .hasMessage("list, line 1: the graph has no vertex with the id 'q'; a header must be called vertex");
    }

    @Test
    void aListMayBeAnArrayButNotEmpty() throws IOException {
        assertThat(load(MATRIX, Operand.Type.VERTICES, 0, NpzTest.integers("2,", 3, 1)))
                .isEqualTo("3 1");
        assertThatThrownBy(() -> load(MATRIX, Operand.Type.VERTICES, 0, new byte[0]))
                .hasMessage("list: the list names no vertex");
    }

    private static byte[] text(String lines) {
        return (lines.replace('/', '\n') + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private String load(String matrix, Operand.Type type, int base, byte[] list) throws IOException {
        Operand operand = new Operand("list", type, "");
        try (FileOperands files = open(matrix, operand, base, list);
                Workspace space = Workspace.onThreads(1)) {
            return DoubleStream.of(files.in(space).list(operand).toArray(-1))
                    .mapToObj(item -> Integer.toString((int) item))
                    .collect(Collectors.joining(" "));
        }
    }

    private FileOperands open(String matrix, Operand operand, int base, byte[] list) throws IOException {
        Map<Operand, List<Input>> inputs = new LinkedHashMap<>();
        inputs.put(Operand.MATRIX, List.of(Input.of(Files.writeString(folder.resolve("matrix"), matrix))));
        inputs.put(operand, List.of(Input.of(Files.write(folder.resolve("list"), list), "list")));
        return FileOperands.open(inputs, termsFrom(base));
    }

    private static FileOperands.Terms termsFrom(int base) {
        return new FileOperands.Terms(ReadOptions.defaults(), false, base, 1, share -> {});
    }
}
