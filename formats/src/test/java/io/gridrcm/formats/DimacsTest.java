package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.reader.MatrixReader;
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

class DimacsTest {
    @TempDir
    Path folder;

    private LayoutChecks checks() {
        return new LayoutChecks(folder, "dimacs");
    }

    @ParameterizedTest
    @CsvSource({"edge, 'e ', false", "col, 'e ', true", "sp, 'a ', true", "max, 'a ', true", "tw, '', false"})
    void aRandomGraphComesBack(String problem, String letter, boolean weighted) throws IOException {
        Random random = new Random(problem.hashCode());
        for (int round = 0; round < 8; round++) {
            int rows = 2 + random.nextInt(20);
            StringBuilder body = new StringBuilder();
            List<String> values = new ArrayList<>();
            for (int row = 1; row < rows; row++) {
                int column = random.nextInt(row);
                String weight = random.nextBoolean() ? "" + random.nextLong() : "" + random.nextGaussian();
                boolean turned = !letter.equals("a ") && random.nextBoolean();
                body.append(letter + ((turned ? column : row) + 1) + " " + ((turned ? row : column) + 1))
                        .append(weighted ? "\t" + weight + "\n" : "\nc a remark\n");
                values.add((turned ? column + "," + row : row + "," + column) + (weighted ? "=" + weight : ""));
            }
            String header = "c\nc-- title\n\np " + problem + " " + (rows + 2) + " " + values.size() + "\n";
            checks().assertReads(header + body, rows + 2, values);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "p edge 3 2/e 1 2/e 3 2, '0,1* 2,1*', 0",
        "p edge 3 4/e 1 2/e 3 2, '0,1* 2,1*', 1",
        "p edge 3 1/e 1 2/e 2 1, '0,1 1,0', 0",
        "p edge 3 2/e 1 2/e 2 1, '0,1 1,0', 0",
        "p sp 3 1/a 1 2 5, '0,1', 0",
        "p ocr 1 2 1/1 3, '0,2*', 0",
        "p ocr 1 2 1 1/2/1/3/1 3, '0,2*', 0",
        "p newproblem 3 1/1 3, '0,2*', 0"
    })
    void tellsEdgesFromArcsAndTakesEitherCount(String lines, String positions, int warnings) throws IOException {
        String text = lines.replace('/', '\n');
        assertThat(checks().sample(text).positions()).containsExactly(positions.split(" "));
        assertThat(checks().read(text).warnings()).hasSize(warnings);
    }

    @Test
    void theValuesOfAFlowProblemAreItsCosts() throws IOException {
        Sample flow = checks().sample("p min 3 2\nn 1 4\nn 3 -4\na 1 2 0 9 7\na 2 3 0 9 0\n");
        assertThat(flow.values()).containsExactly("0,1=7", "1,2=0");
        assertThat(flow.nonzeroPositions()).containsExactly("0,1");
        MatrixReader reader = flow.reader();
        TextFiles.valuesOf(reader);
        assertThat(reader.leftOut())
                .containsExactly("each edge's numbers other than its cost", "the lines that describe vertices");
    }

    @ParameterizedTest
    @CsvSource({
        "p edge 3 3/e 1 2/e 2 3, 'line 3: fewer edges than declared: 2 of 3'",
        "p tw 3 2/1 2, fewer edges than declared",
        "p sp 3 2/a 1 2 1, fewer edges than declared",
        "p sp 3 999999999999/a 1 2 1, fewer edges than declared",
        "p edge 3 1/e 1 2/e 2 3, more edges than declared",
        "p sp 3 2/a 1 2 1/a 2 3, line 3: this edge has no weight",
        "p edge 3 1/e 1 4, line 2: vertex 4 is outside 1..3",
        "p edge 3 2/e 1 2/a 2 3, is no edge like the first",
        "p edge 3000000000 0, more than the limit",
        "c formula/p cnf 2 1/1 -2 0, CNF formula",
        "p hs 3 1/1 2 3, hypergraph",
        "p aux sp co 1/v 1 5 5, coordinates"
    })
    void refusesWithTheCause(String lines, String cause) throws IOException {
        checks().sample(lines.replace('/', '\n')).assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c d\np q\nq c\n", "p q 3 1600000000\nq r 4 1600000001\n", "c a 1\np edge 2\n"})
    void leavesEdgeListsWithSuchLabels(String text) throws IOException {
        assertThat(checks().read(text).format()).isEqualTo("edge-list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c x\np edge 4 2\nn 1 5\ne 1 2\ne 4 3\n", "p min 3 2\na 1 2 0 4 1\na 3 2 0 4 2.5\n"})
    void everyMutantLoadsOrIsRefused(String text) throws IOException {
        checks().assertMutantsLoadOrAreRefused(text);
    }
}
