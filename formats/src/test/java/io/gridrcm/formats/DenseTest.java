package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseTest {
    @TempDir
    Path folder;

    /** A slash stands for a line end. */
    private TextFiles.Reading read(String text) throws IOException {
        return new TextFiles(folder).read("a.txt", text.replace('/', '\n'));
    }

    private Sample sample(String text) throws IOException {
        return new Sample(folder, text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 0/1 0 1/0 0 1",
                "0.000e+00 1.000e+00 0.000e+00/1.000e+00 0.000e+00 1.000e+00/0.000e+00 0.000e+00 1.000e+00/",
                "0,1,2/0,1,0/1,0,1/0,0,1",
                "0,0,1,0/1,1,0,1/2,0,0,1",
                ",0,1,2/0,0,1,0/1,1,0,1/2,0,0,1",
                "\t0\t1\t2/0\t0\t1\t0/1\t1\t0\t1/2\t0\t0\t1",
                "id;1;2;3/1;0;1;0/2;1;0;1/3;0;0;1",
                "\"V1\" \"V2\" \"V3\"/\"1\" 0 1 0/\"2\" 1 0 1/\"3\" 0 0 1",
                "     [,1] [,2] [,3]/[1,]    0    1    0/[2,]    1    0    1/[3,]    0    0    1",
                "Var1,Var2,Var3/FALSE,TRUE,FALSE/True,False,True/false,false,true",
                "3/0 1 0/1 0 1/0 0 1",
                "My graph, as a table of ones/3 3/0 1 0/1 0 1/0 0 1",
                "# saved today\r/0|1|0|\r/1|0|1|\r/\r/0|0|1|\r/|||\r/"
            })
    void readsTablesWhoseNamesOnlyCount(String text) throws IOException {
        TextFiles.Reading table = read(text);
        assertThat(table.format()).isEqualTo("dense");
        assertThat(table.edges()).containsExactly("0>1", "1>0", "1>2", "2>2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b,c/0,1,0/0,0,1/0,0,0 | a>b,b>c",
                "a 0 1 0/b 0 0 1/c 0 0 0 | a>b,b>c",
                "id,c,a,b/a,0,0,7/b,9,0,0/c,0,0,0 | a>b,b>c",
                ",a,b/a,1,2/b,0,0 | a>a,a>b",
                "\"\",\"New.York\",\"X7\"/\"New York\",0,2/\"7\",0,0 | New York>7",
                ",30,10,20/30,0,5,0/10,0,0,6/20,0,0,0 | 10>20,30>10",
                "30,10,20/0,1,0/0,0,1/0,0,0 | 10>20,30>10",
                "V1 V2 V3/2 0 0 1/1 0 1 0/3 0 0 0 | 1>2,2>3"
            })
    void callsTheVerticesByTheirNames(String text, String edges) throws IOException {
        assertThat(read(text).edges()).containsExactly(edges.split(",", -1));
    }

    @Test
    void keepsTheValues() throws IOException {
        assertThat(sample("0,5;0,0/-2;1e-3").values()).containsExactly("0,0=0.5", "1,0=-2", "1,1=0.001");
        assertThat(sample(" (1e+00-2e-01j)  (0+0j)/3j 4+0i").values())
                .containsExactly("0,0=1.0|-0.2", "1,0=0.0|3.0", "1,1=4.0|0.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 1/1 0 | edge-list",
                "0 1/1 2/2 0 | edge-list",
                "1 2 0.5/2 3 0.5/3 1 0.5 | edge-list",
                "0 1 1/1 2 1/2 0 1 | edge-list",
                "1 2 0.5/2 3 0.7 | edge-list",
                "1 2 1 1000/1 2 1 1001/2 3 1 1002/3 1 1 1003 | edge-list",
                "1 2 0 0 0 1/2 3 0 0 1 0/3 4 0 0 0 0 | edge-list",
                "source,target,weight/0,1,1/1,0,1/1,1,0 | edge-list",
                "alice,10,4.5/bob,20,3.5 | edge-list",
                "3 3/1 2 0.5/2 3 0.5/3 1 0.5 | edge-list",
                "3 3 1/2 1 3 1/1 1 3 1/1 1 2 1 | metis",
                "4 6/2 3 4/1 3 4/1 2 4/1 2 3 | metis",
                "2 2 2/2 2 1/2 1 5 | matrix-market"
            })
    void leavesOtherFormatsAlone(String text, String format) throws IOException {
        assertThat(read(text).format()).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 2 3/2 0 4/3 4 0 | give --format dense or --format edge-list",
                "0 1 0 0 1/1 0 1 0 0/0 1 0 1 0/0 0 1 0 1 | cut off or not square: 4 rows, 5 columns",
                "0 1 0 0 1/1 0 1 0 0/0 1 0 1 0/0 0 1 0 1/1 0 | line 5: this row of the table has 2 values, not 5",
                "0,1,2,3,4/0,1,0,0,1/1,0,1,0,0/0,1,0,1,0/0,0,1,0,1 | the table lacks a row",
                ",x,y,z/a,0,1,0/b,1,0,0/c,1,1,0 | column 'x' has no row",
                ",x,y,z/a,0,1,0/b,1,0,0/c,1,1,0/d,0,0,1 | not square: 4 rows, 3 columns",
                ",a,b,c/a,0,2.5,0/b,2,0,1/c,0,1,0/d,0,0,3 | not square: 4 rows, 3 columns",
                "a,a,b/0,1,0/1,0,0/0,0,1 | are named 'a'",
                "0,1,0/1,NA,1/0,1,0 | line 2: column 2 has no value, but 'NA'",
                ",a,b,c/a,,1,/b,1,,1/c,,1, | has empty cells where 0 belongs",
                "0,1,0/1,0,one/0,1,0 | line 2: value 'one' is not a number",
                ",a,b,c/a,0,(1),2/b,(1),0,(3)/c,2,(3),0 | line 2: value '(1)' is not a number",
                "0;1;0/1.200;0;1/0;1;0 | may separate thousands",
                "4 3/0 1 0/1 0 1/0 1 0 | gives its size as '4 3'"
            })
    void refusesWithTheCause(String text, String cause) throws IOException {
        sample(text).assertRefused(cause);
    }

    @Test
    void warnsThatInfinityIsAnEntry() throws IOException {
        assertThat(read("0 0.5 Inf/0.5 0 1/Inf 1 0").warnings())
                .singleElement()
                .asString()
                .contains("infinite values");
    }

    @Test
    void theFormatSettlesADoubt() throws IOException {
        Input file = new TextFiles(folder).write("a", "1 2 3\n4 5 6\n7 8 9\n");
        assertThat(TextFiles.read(ReadOptions.defaults().withFormat("dense"), file)
                        .edges())
                .hasSize(9);
    }

    @Test
    void aRandomMatrixComesBackFromEveryLayout() throws IOException {
        Random random = new Random(11);
        for (int layout = 0; layout < 120; layout++) {
            RandomMatrix matrix = RandomMatrix.of(random, layout == 119 ? 1030 : 9 + random.nextInt(70));
            String separator = List.of(",", ";", "\t", " ", "|").get(layout % 5);
            boolean header = layout / 5 % 2 == 1;
            boolean rowNames = layout / 10 % 2 == 1;
            String name = List.of("%d", "\"n %d\"").get(layout / 20 % 2);
            String corner =
                    rowNames ? List.of("", "id" + separator, "\"\"" + separator).get(layout / 40) : "";
            StringBuilder text = new StringBuilder();
            if (header) {
                text.append(corner)
                        .append(join(matrix.size(), separator, name::formatted))
                        .append('\n');
            }
            for (int row = 0; row < matrix.size(); row++) {
                double[] values = matrix.values[row];
                String cells = join(values.length, separator, column -> Double.toString(values[column]));
                text.append(rowNames ? name.formatted(row) + separator : "");
                text.append(separator.equals(";") ? cells.replace('.', ',') : cells)
                        .append('\n');
            }
            assertThat(sample(text.toString()).values()).as("layout %d", layout).isEqualTo(matrix.entries());
        }
    }

    @Test
    void everyMutantLoadsOrIsRefused() throws IOException {
        for (String text : List.of("4\n0 1 0 2\n1 0 1 0\n0 1 0 0\n2 0 0 .5\n", ",a,b,c\nb,0,1,0\na,1,0,1\nc,0,1,0\n")) {
            for (ReadOptions options :
                    List.of(ReadOptions.defaults(), ReadOptions.defaults().withFormat("dense"))) {
                new Mutants(5)
                        .assertLoadOrAreRefused(
                                text.getBytes(StandardCharsets.UTF_8), 400, folder.resolve("a"), options);
            }
        }
    }

    private static String join(int count, String separator, IntFunction<String> field) {
        return IntStream.range(0, count).mapToObj(field).collect(Collectors.joining(separator));
    }
}
