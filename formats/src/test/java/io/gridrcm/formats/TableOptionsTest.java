package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.table.edges.EdgeListReader;
import io.gridrcm.job.internal.Meaning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that settle a table, and what a table says of its graph. Slashes end lines. */
class TableOptionsTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private final TextFiles files;

    TableOptionsTest(@TempDir Path folder) {
        files = new TextFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `fig,yew/ash,elm`   → ash>elm → ash>elm fig>yew
            `from,to/a,b`       → a>b     → a>b from>to
            `3,2/1,2/1,3`       → 1>2 1>3 → 1>2 1>3 3>2
            `3 2/1 2/1 3`       → 1>2 1>3 → 1>2 1>3 3>2
            `0,1/0,1/5,6`       → 0>1 5>6 → 0>1 0>1 5>6
            """)
    void theHeaderOptionDecides(String text, String withHeader, String without) throws IOException {
        Input file = files.write("a", text.replace('/', '\n'));
        assertThat(TextFiles.read(DEFAULTS.withHeader(true), file).edges()).containsExactly(withHeader.split(" "));
        assertThat(TextFiles.read(DEFAULTS.withHeader(false), file).edges()).containsExactly(without.split(" "));
    }

    @Test
    void withoutAHeaderATagIsALabel() throws IOException {
        assertThat(TextFiles.read(DEFAULTS.withHeader(false), files.write("a", "#java,ann\n# a, b\nann,bob\n"))
                        .edges())
                .containsExactly("#java>ann", "ann>bob");
    }

    @Test
    void aFormatRefusesAnOptionThatItWouldIgnore() throws IOException {
        Input file = files.write("a", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n");
        for (ReadOptions options :
                List.of(DEFAULTS.withHeader(true), DEFAULTS.withDecimal("comma"), DEFAULTS.withScalar("float32"))) {
            assertThatThrownBy(() -> TextFiles.read(options, file)).hasMessageContaining("has no use for --");
        }
    }

    @Test
    void theDecimalOptionDecides() throws IOException {
        String text = "from;to;weight\na;b;1,250\nb;c;2.500\n";
        assertThat(files.weights(DEFAULTS.withDecimal("comma"), text)).containsExactly("1.25", "2500");
        assertThat(files.weights(DEFAULTS.withDecimal("point"), text)).containsExactly("1250", "2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `source,target/a,b`                       → EDGES  →        → false
            `source,target,Weight/a,b,2`              → EDGES  → Weight → true
            `source,target,km/a,b,2`                  → EDGES  → km     → false
            `1 2 {'weight': 2}/2 3 {}`                → EDGES  → 3      → true
            `# Directed graph: a.txt/1 2`             → ARCS   →        → false
            `# Undirected graph: a.txt/1 2`           → EDGES  →        → false
            `% asym posweighted/% 1 2 2/1 2 5 1000`   → ARCS   → 3      → true
            `Source,Target,Type/a,b,Directed`         → ARCS   →        → false
            `row,col,value/1,2,0.5`                   → MATRIX → value  → false
            `1 2 0.5/2 1 1.5/3 3 0`                   → MATRIX → 3      → false
            """)
    void aTableSaysWhatItsEntriesMean(String text, Meaning meaning, String column, boolean weighs) throws IOException {
        MatrixReader reader = EdgeListReader.openAll(
                        List.of(files.content(text.replace('/', '\n'))), DEFAULTS.newReading(false), false)
                .get(0);
        assertThat(reader.meaning()).isEqualTo(meaning);
        assertThat(reader.weightColumn()).isEqualTo(column);
        assertThat(reader.weighsEdges()).isEqualTo(weighs);
    }
}
