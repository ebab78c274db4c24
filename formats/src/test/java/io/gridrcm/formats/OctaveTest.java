package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OctaveTest {
    private static final String SPARSE =
            "# type: sparse matrix\n# nnz: 2\n# rows: 3\n# columns: 3\n2 1 NA\n1 2 0.5\n\n";
    private static final String OTHERS = """
            # name: note
            # type: string
            # elements: 1
            # length: 28
            a
            # name: B
            # type: matrix
            b

            # name: xy
            # type: matrix
            # rows: 1
            # columns: 2
             1 2
            # name: cube
            # type: matrix
            # ndims: 3
             2 2 1
             1
             1
             1
             1
            """;
    private static final String NESTED = "# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# length: 1\n"
            + "# name: c\n# type: cell\n# rows: 1\n# columns: 1\n# name: <cell-element>\n" + SPARSE
            + "# name: D\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n0\n4\n";

    @TempDir
    Path folder;

    private LayoutChecks checks() {
        return new LayoutChecks(folder, "octave");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sparse matrix",
                "sparse complex matrix",
                "sparse bool matrix",
                "global matrix",
                "complex matrix",
                "bool matrix",
                "int32 matrix",
                "diagonal matrix",
                "float complex diagonal matrix"
            })
    void aRandomMatrixComesBackFromAmongOtherVariables(String type) throws IOException {
        Random random = new Random(type.hashCode());
        boolean sparse = type.contains("sparse");
        boolean byColumn = type.contains("int") || type.equals("bool matrix");
        for (int rows = 1; rows < 12; rows += 2) {
            StringBuilder body = new StringBuilder();
            List<String> values = new ArrayList<>();
            for (int k = 0; k < rows * rows; k += type.contains("diagonal") ? rows + 1 : 1) {
                int row = byColumn ? k % rows : k / rows;
                int column = byColumn ? k / rows : k % rows;
                String value = random.nextInt(3) == 0 ? randomValue(type, random) : "";
                String word = printed(type, value.isEmpty() ? "0|0" : value);
                if (!value.isEmpty()) {
                    values.add(row + "," + column + "=" + value);
                    body.append(sparse ? (row + 1) + " " + (column + 1) + " " + word + "\n" : "");
                }
                body.append(sparse ? "" : " " + word + (k % rows == rows - 1 ? "\n" : ""));
            }
            String size = byColumn ? "# ndims: 2\n N N\n" : "# rows: N\n# columns: N\n";
            String header = "# name: A\n# type: " + type + "\n" + (sparse ? "# nnz: " + values.size() + "\n" : "")
                    + size.replace("N", "" + rows);
            checks().assertReads(OTHERS + header + body + OTHERS, rows, values);
        }
    }

    private static String printed(String type, String value) {
        return type.contains("complex") ? "(" + value.replace('|', ',') + ")" : value.replace("|0", "");
    }

    private static String randomValue(String type, Random random) {
        if (type.contains("bool") || type.contains("int")) {
            return type.contains("bool") ? "1" : "" + (1 + random.nextInt(99));
        }
        return random.nextGaussian() + (type.contains("complex") ? "|" + random.nextGaussian() : "");
    }

    @Test
    void choosesAmongSeveralByName() throws IOException {
        checks().sample(NESTED).assertRefused("'s.c{1}' (3 by 3), 'D' (2 by 2); choose one with --variable");
        assertThat(choose("s.c{1}").edges()).containsExactly("0>1", "1>0");
        assertThat(choose("D").edges()).containsExactly("1>1");
        assertThatThrownBy(() -> choose("K")).hasMessageContainingAll("no variable 'K'", "'D'", "'xy' (1 by 2)");
        assertThatThrownBy(() -> choose("xy")).hasMessageContaining("not square: 1 rows, 2 columns");
        assertThatThrownBy(() -> choose("note")).hasMessageContaining("is no matrix");
    }

    private TextFiles.Reading choose(String variable) throws IOException {
        return checks().read(NESTED + OTHERS, ReadOptions.defaults().withVariable(variable));
    }

    @Test
    void aMissingValueIsNotANumber() throws IOException {
        checks().assertReads("# name: A\n" + SPARSE, 3, List.of("1,0=NaN", "0,1=0.5"));
    }

    @ParameterizedTest
    @CsvSource({
        "nnz: 2, nnz: 999999999999, fewer entries than declared",
        "nnz: 2, nnz: 1, line 7: more entries",
        "1 2 0.5, 1 4 0.5, column 4 is outside 1..3",
        "1 2 0.5, 1 2, ends before its value",
        "rows: 3, rows: 4, not square",
        "rows: 3, rows: x, is not a count"
    })
    void refusesWithTheCause(String right, String wrong, String cause) throws IOException {
        checks().sample("# name: A\n" + SPARSE.replace(right, wrong)).assertRefused(cause);
    }

    @Test
    void refusesTheBinaryFormatByName() throws IOException {
        checks().sample("Octave-1-L\0\1\0\0\0A").assertRefused("Octave's binary format");
    }

    @Test
    void leavesAnEdgeListWithSuchComments() throws IOException {
        assertThat(checks().read("# name: club\n# type: undirected\na b\nb c\n").format())
                .isEqualTo("edge-list");
    }

    @Test
    void everyMutantLoadsOrIsRefused() throws IOException {
        checks().assertMutantsLoadOrAreRefused("# name: A\n" + SPARSE + OTHERS);
        checks().assertMutantsLoadOrAreRefused(NESTED);
    }
}
