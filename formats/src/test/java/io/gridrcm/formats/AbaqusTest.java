package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.format.abaqus.AbaqusReader;
import io.gridrcm.graph.internal.block.Symmetry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbaqusTest {
    private static final String LOWER = "1,1, 1,1,  2.0e+00\n7,3, 1,1, -1.0e+00\n7,3, 7,3,  2.0e+00\n";

    @TempDir
    Path folder;

    private LayoutChecks checks() {
        return new LayoutChecks(folder, "abaqus");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d,%d, %d,%d, %s", "%d,%d,%d,%d,%s", "%6d %d\t%6d %d %s", "\"%d\";%d;%d.0;%d;%s"})
    void aRandomMatrixComesBack(String layout) throws IOException {
        Random random = new Random(layout.hashCode());
        for (int round = 0; round < 8; round++) {
            int rows = 6 + random.nextInt(20);
            int[] places = random.ints(-20, 60).distinct().limit(rows).sorted().toArray();
            List<String> lines = new ArrayList<>();
            List<String> values = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                for (int column : row == 0 ? new int[] {0} : new int[] {row, random.nextInt(row)}) {
                    double value = random.nextGaussian();
                    lines.add(line(layout, places[row], places[column], value));
                    values.add(row + "," + column + "=" + value);
                    if (round % 2 == 1 && row != column) {
                        lines.add(line(layout, places[column], places[row], -value));
                        values.add(column + "," + row + "=" + -value);
                    }
                }
            }
            Collections.shuffle(lines, random);
            String text = String.join("\n", lines) + "\n";
            checks().assertReads(text, rows, values);
            assertThat(checks().sample(text).reader().storage().symmetry())
                    .isEqualTo(round % 2 == 1 ? Symmetry.GENERAL : Symmetry.SYMMETRIC);
        }
    }

    private static String line(String layout, int row, int column, double value) {
        return String.format(
                Locale.ROOT,
                layout,
                1 + 1000 * Math.floorDiv(row, 6),
                1 + Math.floorMod(row, 6),
                1 + 1000 * Math.floorDiv(column, 6),
                1 + Math.floorMod(column, 6),
                value);
    }

    @Test
    void aTriangleWhoseInternalNodesComeLastIsStillOne() throws IOException {
        Sample sample = checks().sample(LOWER + "-1,1, 7,3,  5.0e+00\n-2,1, -1,1,  6.0e+00\n");
        assertThat(sample.positions()).containsExactly("1,0*", "2,2*", "3,1*", "3,2*", "3,3*");
    }

    @Test
    void skipsAHeadingAndTakesDecimalCommas() throws IOException {
        checks().assertReads(
                        "node;dof;node;dof;value\n1;1;1;1;2,5\n** remark\n1;2;1;2;3\n",
                        2,
                        List.of("0,0=2.5", "1,1=3.0"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,5,3,0.5\n2,3,4,1,0.25\n3,1,2,2,1.5\n",
                "1 2 1 1600000000 7\n2 3 2 1600000001 7\n",
                "1 1 1 1 1\n1 1 1 1 1\n1 1 1 1 1\n1 1 1 1 1\n1 1 1 1 1\n",
                "2 1 2 1 0\n1 2 1 2 0\n0 1 2 1 0\n0 0 1 2 1\n0 0 0 1 2\n",
                "a b c d e\n"
            })
    void leavesOtherTablesOfFiveColumns(String text) throws IOException {
        assertThat(AbaqusReader.recognises(new TextFiles(folder).content(text))).isFalse();
    }

    @Test
    void refusesWhatCouldBeEitherUntilTheFormatIsGiven() throws IOException {
        String square = "1 1 1 1 4\n1 2 1 2 4\n2 1 2 1 4\n2 1 1 1 3\n2 1 1 2 3\n";
        checks().sample(square).assertRefused("give --format abaqus or --format dense");
        checks().sample("1 2 1 2 9\n2 3 1 1 8\n3 1 2 2 7\n")
                .assertRefused("give --format abaqus or --format edge-list");
        assertThat(checks().read(square, ReadOptions.defaults().withFormat("abaqus"))
                        .ids())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8,1, 7,3,|line 4: the line ends before its value",
                "8,0, 7,3, 1|degree of freedom 0 is outside 1..63",
                "8,1, 7,3, 1, 2|the line has more than",
                "8,1, 7,3, x|value 'x' is not a number"
            })
    void refusesADamagedLine(String line, String cause) throws IOException {
        checks().sample(LOWER + line).assertRefused(cause);
    }

    @Test
    void everyMutantLoadsOrIsRefused() throws IOException {
        checks().assertMutantsLoadOrAreRefused(LOWER);
    }
}
