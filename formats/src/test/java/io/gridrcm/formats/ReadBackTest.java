package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.vertices.ListReader;
import io.gridrcm.formats.internal.write.vector.ValuesFormat;
import io.gridrcm.formats.internal.write.vector.VertexValues;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an ordering, a partition or an analysis writes, in any form and with any ids, is read back as a list. */
class ReadBackTest {
    private static final int ROUNDS = 150;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"p.txt", "p.csv", "p.tsv", "p.iperm"})
    void aPermutationComesBack(String name) throws IOException {
        Random random = new Random(name.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            VertexIds ids = randomIds(random);
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, ids.size()).boxed().toList());
            Collections.shuffle(order, random);
            int[] oldOfNew = order.stream().mapToInt(Integer::intValue).toArray();
            Path file = folder.resolve(name);
            int base = random.nextInt(2);
            PermutationFile.of(ids, false, base).write(Permutation.wrapOldOfNew(oldOfNew), file);
            assertThat(read(file, Operand.Type.PERMUTATION, ids, base))
                    .as(Files.readString(file))
                    .isEqualTo(oldOfNew);
            if (ids.size() > 2) {
                assertThat(read(file, Operand.Type.VERTICES, ids, base)).isEqualTo(oldOfNew);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void partsComponentsAndMembersComeBack(ValuesFormat format) throws IOException {
        Random random = new Random(format.ordinal());
        for (int round = 0; round < ROUNDS; round++) {
            VertexIds ids = randomIds(random);
            int[] parts = random.ints(ids.size(), 0, ids.size()).toArray();
            Path file = write(format, ids, random.nextInt(2), Result.Values.PARTS, parts);
            assertThat(read(file, Operand.Type.GROUPS, ids, 0)).as(textOf(file)).isEqualTo(parts);

            int[] lowest = lowestOfEachGroup(parts);
            write(format, ids, 0, Result.Values.VERTICES, lowest);
            assertThat(lowestOfEachGroup(read(file, Operand.Type.GROUPS, ids, 0)))
                    .as(textOf(file))
                    .isEqualTo(lowest);

            int[] marks = IntStream.of(lowest).map(vertex -> 1 - vertex % 2).toArray();
            write(format, ids, 0, Result.Values.INTEGERS, marks);
            assertThat(read(file, Operand.Type.VERTICES, ids, 0))
                    .as(textOf(file))
                    .isEqualTo(IntStream.range(0, marks.length)
                            .filter(vertex -> marks[vertex] == 1)
                            .toArray());
        }
    }

    /** A blank after each number keeps every line off the fast path. */
    @ParameterizedTest
    @EnumSource(names = {"PERMUTATION", "POSITIONS", "VERTICES", "GROUPS"})
    void bareNumbersAreReadAsRowsAre(Operand.Type type) throws IOException {
        Random random = new Random(type.ordinal());
        List<String> oddLines = List.of("", "# note", "0", "007", "1e+02", "5,6", "x", "NA", "9".repeat(19));
        for (int round = 0; round < ROUNDS / 3; round++) {
            VertexIds ids = VertexIds.numbered(50 + random.nextInt(600));
            List<String> lines = new ArrayList<>(
                    IntStream.range(0, ids.size()).mapToObj(ids::idOf).toList());
            Collections.shuffle(lines.subList(random.nextInt(2), lines.size()), random);
            if (random.nextBoolean()) {
                lines.add(
                        random.nextBoolean() ? 0 : random.nextInt(lines.size()), oddLines.get(round % oddLines.size()));
            }
            String end = random.nextBoolean() ? "\n" : "\r\n";

            assertThat(outcomeOf(String.join(end, lines), type, ids))
                    .isEqualTo(outcomeOf(String.join(" " + end, lines) + " ", type, ids));
        }
    }

    @Test
    void aSpreadsheetRunsNoLabel() throws IOException {
        VertexIds ids = idsOf(List.of("=1+1", "@a", "-x", "-5", "'+y", "a;=b", "NA"));
        Path file = folder.resolve("p.csv");
        PermutationFile.of(ids, false, 0).write(Permutation.identity(ids.size()), file);
        List<String> cells = List.of("'=1+1", "'@a", "'-x", "-5", "''+y", "\"a;=b\"", "\"NA\"");
        assertThat(Files.readAllLines(file)).isEqualTo(cells);
        assertThat(Files.readAllLines(write(ValuesFormat.TSV, ids, 0, Result.Values.PARTS, new int[ids.size()])))
                .isEqualTo(cells.stream().map(cell -> cell + "\t0").toList());
    }

    @Test
    void anIpermHoldsNewPositions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.graph.iperm"), "1\n2\n0\n");
        assertThat(read(file, Operand.Type.PERMUTATION, VertexIds.numbered(3), 1))
                .containsExactly(2, 0, 1);
        assertThat(PermutationFile.of(VertexIds.numbered(3), true, 0).read(file).oldOfNew())
                .containsExactly(2, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            GROUPS   → `4/1\t0/2\t0/4\t1/3\t2`                       → 0 0 2 1
            GROUPS   → `part;vertex/1;3/0;0/0;1/2;2`                 → 0 0 2 1
            GROUPS   → `,vertex,part/0,3,1/1,0,0/2,1,0/3,2,2`        → 0 0 2 1
            GROUPS   → `"","x"/"1",0/"2",0/"3",2/"4",1`              → 0 0 2 1
            GROUPS   → `note,vertex,part/a,3,1/,0,0/,1,0/,2,2/Total,4` → 0 0 2 1
            VERTICES → `Chosen/sep=;/vertex/3/1`                     → 3 1
            GROUPS   → `[0 0/ 2 1]`                                  → 0 0 2 1
            GROUPS   → `region/Zone 1/Zone 1/South West/East`        → 0 0 1 2
            VERTICES → `vertex,rank/3,0.5/1,0.25`                    → 3 1
            VERTICES → `vertex,level/3,0/1,1/0,2/2,2`                → 3 1 0 2
            """)
    void readsOtherToolsLists(Operand.Type type, String text, String items) throws IOException {
        Path file = Files.writeString(folder.resolve("list"), text.replace('/', '\n'));
        assertThat(read(file, type, VertexIds.numbered(4), 0))
                .isEqualTo(
                        Stream.of(items.split(" ")).mapToInt(Integer::parseInt).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `0 1/2 3`               → each line must hold one vertex's group
            `0 1 3/2`               → each line must hold one vertex's group
            `north/NA/south/east`   → 'NA' is no group
            `0/0/x/1`               → line 3: index 'x' is not a whole number
            `vertex,part/0,/1,/2,/3,` → is not a vertex and one item
            `0,0/1,0/1,1/3,1`       → names a vertex twice
            """)
    void refusesGroupsThatCouldBeMisread(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("list"), text.replace('/', '\n'));
        assertThatThrownBy(() -> read(file, Operand.Type.GROUPS, VertexIds.numbered(4), 0))
                .hasMessageContaining(cause)
                .hasMessageNotContaining("--");
    }

    @Test
    void aListsHeaderIsNoVertex() throws IOException {
        Path file = Files.writeString(folder.resolve("list"), "vertex\nNew Hale\nBurton\n");
        assertThat(read(file, Operand.Type.VERTICES, idsOf(List.of("Burton", "Selby", "New Hale")), 0))
                .containsExactly(2, 0);
    }

    private String outcomeOf(String text, Operand.Type type, VertexIds ids) throws IOException {
        try {
            return Arrays.toString(read(Files.writeString(folder.resolve("list"), text), type, ids, 0));
        } catch (BadInputException refusal) {
            return refusal.getMessage();
        }
    }

    private static VertexIds randomIds(Random random) throws IOException {
        int count = 3 + random.nextInt(20);
        return switch (random.nextInt(5)) {
            case 0 -> VertexIds.numbered(count);
            case 1 ->
                idsOf(random.longs(-5, 5L << random.nextInt(3, 40))
                        .distinct()
                        .limit(count)
                        .sorted()
                        .mapToObj(Long::toString)
                        .toList());
            default -> idsOf(AwkwardLabels.draw(random, count + 1).subList(1, count + 1));
        };
    }

    private static VertexIds idsOf(List<String> labels) throws IOException {
        return VertexIds.read(new ByteArrayInputStream(String.join("\n", labels).getBytes(StandardCharsets.UTF_8)));
    }

    private static int[] lowestOfEachGroup(int[] groups) {
        List<Integer> all = IntStream.of(groups).boxed().toList();
        return IntStream.of(groups).map(all::indexOf).toArray();
    }

    private Path write(ValuesFormat format, VertexIds ids, int base, Result.Values kind, int[] values)
            throws IOException {
        Path file = folder.resolve("values");
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(
                    new VertexValues() {
                        @Override
                        public Heading heading() {
                            return new Heading(ids.size(), List.of("value"), kind, base, ids.areOwn());
                        }

                        @Override
                        public void scan(Visitor visitor) throws IOException {
                            visitor.accept(
                                    0,
                                    IntStream.of(values).asDoubleStream().toArray(),
                                    IntStream.range(0, ids.size())
                                            .mapToObj(ids::idOf)
                                            .toList(),
                                    IntStream.of(values).mapToObj(ids::idOf).toList());
                        }
                    },
                    out);
        }
        return file;
    }

    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("%", "%%");
    }

    private static int[] read(Path file, Operand.Type type, VertexIds ids, int base) throws IOException {
        int[] items = new int[ids.size()];
        Content content = new Content(file, file.getFileName().toString());
        return Arrays.copyOf(items, ListReader.read(content, type, ids, base, (item, index) -> items[index] = item));
    }
}
