package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random graphs with awkward labels come back whole from the tables that pandas, R and spreadsheets write. */
class SavedTablesPropertyTest {
    private static final int ROUNDS = 150;

    /** The text around the labels, by each tool's defaults. */
    enum Tool {
        PANDAS(",", "\n", "UTF-8", ",source,target,weight"),
        PANDAS_WITHOUT_INDEX("\t", "\n", "UTF-8", "u\tv\tweight"),
        R_CSV(",", "\n", "UTF-8", "\"\",\"from\",\"to\",\"weight\""),
        R_CSV2(";", "\n", "UTF-8", "\"\";\"from\";\"to\";\"weight\""),
        R_TABLE(" ", "\n", "UTF-8", "\"from\" \"to\" \"weight\""),
        SPREADSHEET(",", "\r\n", "UTF-8", "\ufeffRoutes,,\r\n,,\r\nFrom,To,Weight"),
        GERMAN_SPREADSHEET(";", "\r\n", "windows-1252", "Source;Target;Weight"),
        UNICODE_TEXT("\t", "\r\n", "x-UTF-16LE-BOM", "Source\tTarget\tWeight");

        final String separator;
        final String lineEnd;
        final String charset;
        final String heading;

        Tool(String separator, String lineEnd, String charset, String heading) {
            this.separator = separator;
            this.lineEnd = lineEnd;
            this.charset = charset;
            this.heading = heading;
        }

        String row(int number, String source, String target, double weight) {
            String index = this == PANDAS ? number + separator : isR() ? label("" + (number + 1)) + separator : "";
            return index + String.join(separator, label(source), label(target), number(weight)) + lineEnd;
        }

        boolean isR() {
            return name().startsWith("R_");
        }

        private String label(String label) {
            boolean quoted = isR() || label.contains(separator) || label.contains("\"");
            return quoted ? '"' + label.replace("\"", this == R_TABLE ? "\\\"" : "\"\"") + '"' : label;
        }

        private String number(double weight) {
            if (this != SPREADSHEET && this != GERMAN_SPREADSHEET) {
                return this == R_CSV2 ? String.valueOf(weight).replace('.', ',') : String.valueOf(weight);
            }
            return label(String.format(this == SPREADSHEET ? Locale.US : Locale.GERMANY, "%,.2f", weight));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRandomGraphComesBack(Tool tool, @TempDir Path folder) throws IOException {
        TextFiles files = new TextFiles(folder);
        Random random = new Random(tool.ordinal());
        for (int round = 0; round < ROUNDS; round++) {
            List<String> labels = AwkwardLabels.draw(random, 3 + random.nextInt(20)).stream()
                    .filter(label -> isKept(label, tool))
                    .toList();
            StringBuilder text = new StringBuilder(tool.heading + tool.lineEnd);
            List<String> edges = new ArrayList<>();
            List<Double> weights = new ArrayList<>();
            for (int edge = 0, count = 2 + random.nextInt(90); edge < count; edge++) {
                String source = labels.get(edge == 0 ? 0 : random.nextInt(labels.size()));
                // Once it has been seen as a vertex, Total before a number is no row of totals.
                String target = edge == 0 ? "Total" : labels.get(random.nextInt(labels.size()));
                weights.add(random.nextInt(1, 20_000) / 4.0);
                edges.add(source + ">" + target);
                text.append(tool.row(edge, source, target, weights.get(edge)));
            }
            Input file = files.write("a.csv", text.toString().getBytes(Charset.forName(tool.charset)));
            assertThat(catchThrowable(() -> TextFiles.read(ReadOptions.defaults(), file)))
                    .as("%s", text)
                    .isNull();
            assertThat(TextFiles.read(ReadOptions.defaults(), file).edges())
                    .as("%s", text)
                    .containsExactlyInAnyOrderElementsOf(edges);
            assertThat(TextFiles.weights(ReadOptions.defaults(), file).stream().map(Double::valueOf))
                    .as("%s", text)
                    .containsExactlyInAnyOrderElementsOf(weights);
        }
    }

    /** Only R quotes a name that means a missing value, and an apostrophe before a formula is no part of it. */
    private static boolean isKept(String label, Tool tool) {
        return !label.matches("'+[-=+@].*") && (tool.isR() || !label.matches("NA|NULL|nan|#N/A"));
    }
}
