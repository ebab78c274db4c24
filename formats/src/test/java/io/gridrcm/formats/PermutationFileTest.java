package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Permutation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, 0", "false, 1", "true, 0", "true, 1"})
    void writesANumberALineAndReadsItBack(boolean inverse, int base) throws IOException {
        int rows = 20_000;
        int[] oldOfNew = IntStream.range(0, rows).map(k -> (k + 1) % rows).toArray();
        Path file = folder.resolve("p.txt");
        PermutationFile form = PermutationFile.of(VertexIds.numbered(rows), inverse, base);
        form.write(Permutation.wrapOldOfNew(oldOfNew), file);

        int shift = inverse ? rows - 1 : 1;
        assertThat(Files.readString(file))
                .isEqualTo(IntStream.range(0, rows)
                        .mapToObj(k -> (k + shift) % rows + base + "\n")
                        .collect(Collectors.joining()));
        Permutation read = form.read(file);
        assertThat(IntStream.range(0, rows).map(read::oldOf).toArray()).isEqualTo(oldOfNew);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,0,1",
                "[2, 0, 1]",
                "\"2\";\r\n\"0\";\r\n\"1\";",
                "2.000e+00\n0E+00\n1.0\n",
                "order\n2\n0\n1\n",
                "0\n2\n0\n1\n",
                ",0\n0,2\n1,0\n2,1\n",
                "A title\n\n;order\n0;2\n;\n1;0\n2;1\n",
                "\"\",\"x\"\n\"1\",2\n\"2\",0\n\"3\",1\n",
                "\"x\"\n\"1\" 2\n\"2\" 0\n\"3\" 1\n",
                "V1,V2,V3\n2,0,1\n",
                "%%MatrixMarket matrix array integer general\n%\n3 1\n2\n0\n1\n",
                "%%MatrixMarket matrix array real general\n1 3\n2.0\n0\n1e0\n"
            })
    void readsAListAsOtherToolsWriteIt(String list) throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), list);

        assertThat(PermutationFile.of(VertexIds.numbered(3), false, 0).read(file))
                .isEqualTo(Permutation.wrapOldOfNew(new int[] {2, 0, 1}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3\n0\t1\n1\t2\n2\t0\n", "3\n3 1\n1 2\n2 3\n", "3\n1 1\n2 2\n3 0\n"})
    void aScotchOrderingHasItsOwnDirectionAndBase(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("p.ord"), text);
        Permutation expected = Permutation.wrapNewOfOld(new int[] {1, 2, 0});

        assertThat(PermutationFile.of(VertexIds.numbered(3), false, 0).read(file))
                .isEqualTo(expected);
        assertThat(PermutationFile.of(VertexIds.numbered(3), true, 1).read(file))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#c\na\nb b\n", "\"x\"\n\"#c\"\n\"a\"\n\"b b\"\n", ",name\n0,#c\n1,a\n2,b b\n"})
    void readsLabels(String text) throws IOException {
        VertexIds ids = VertexIds.read(new ByteArrayInputStream("a\nb b\n#c\n".getBytes(StandardCharsets.UTF_8)));

        assertThat(PermutationFile.of(ids, false, 0).read(Files.writeString(folder.resolve("p.csv"), text)))
                .isEqualTo(Permutation.wrapOldOfNew(new int[] {2, 0, 1}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old,new/0,1/1,2/2,0                                  | nothing says which one is the list
            0 1/1 2/2 0                                          | nothing says which one is the list
            ,a,b/0,1,2/1,2,0/2,0,1                               | the table has 3 columns
            ,0/2,0/0,1/1,2                                       | does not count the rows
            ,order/0,/1,/2,                                      | the row '0,' is not an index and one item
            ,order/0,NA/1,0/2,1                                  | line 2: 'NA' is no vertex
            ,order/NA,1/1,0/2,2                                  | line 2: index 'NA' is not a whole number
            ,order/0,1/1,0                                       | the list ends after 2 numbers
            order/NA/0/1                                         | line 2, 'NA', was taken for a header
            2/0 1/1 0                                            | Scotch ordering has 2 vertices
            3/0 1/1 1/2 0                                        | line 3: index 1 is listed twice
            %%MatrixMarket matrix array integer general/2 1/0/1  | size is '2 1', not 3 by 1
            %%MatrixMarket matrix coordinate pattern general/3 3 | either direction
            """)
    void guessesNoColumnAndNoDirection(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("p.txt"), text.replace('/', '\n'));
        assertThatThrownBy(() ->
                        PermutationFile.of(VertexIds.numbered(3), false, 0).read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.txt", "p.npy"})
    void everyMutantLoadsOrIsRefused(String name) throws IOException {
        PermutationFile form = PermutationFile.of(VertexIds.numbered(3), false, 0);
        Path file = folder.resolve(name);
        form.write(Permutation.wrapOldOfNew(new int[] {2, 0, 1}), file);
        byte[] valid = Files.readAllBytes(file);
        Mutants mutants = new Mutants(1);

        for (int k = 0; k < 200; k++) {
            Files.write(file, mutants.of(valid));
            try {
                assertThat(form.read(file).size()).isEqualTo(3);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).contains(name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0 1 1   | 0 | line 3: index 1 is listed twice
            0 7 1   | 0 | line 2: index 7 is outside 0..2
            1 3 2   | 0 | line 2: index 3 is outside 0..2; does the list count from 1?
            1 0 2   | 1 | line 2: index 0 is outside 1..3; does the list count from 0?
            0 x 1   | 0 | line 2: index 'x' is not a whole number
            0 1     | 0 | line 2: the list ends after 2 numbers, but the matrix has 3 rows
            0 1 2 3 | 0 | line 4: more numbers than the matrix's 3 rows
            """)
    void refusesAListThatIsNoPermutation(String list, int base, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("p.txt"), list.replace(' ', '\n'));
        assertThatThrownBy(() ->
                        PermutationFile.of(VertexIds.numbered(3), false, base).read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessage(file + ", " + message);
    }
}
