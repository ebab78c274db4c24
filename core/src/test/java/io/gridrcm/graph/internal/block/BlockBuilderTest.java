package io.gridrcm.graph.internal.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.internal.block.BlockBuilder.Form;
import io.gridrcm.graph.internal.source.CompressedRows;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds every way into a block to a sorted list of entries. */
class BlockBuilderTest {
    private static final Comparator<Entry> ORDER =
            Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column).thenComparingLong(Entry::word);

    /** A complex value has this word twice. */
    private record Entry(int row, int column, long word) {
        Entry mirrored() {
            return new Entry(column, row, word);
        }
    }

    @Test
    void looseEntriesRowsAndColumnsGiveTheSameBlock() throws IOException {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            Field field = Field.values()[random.nextInt(4)];
            int rows = 1 + random.nextInt(120);
            Shape shape = new Shape(rows, random.nextBoolean() ? rows : 1 + random.nextInt(120), field);
            List<Entry> entries = draw(shape, random);
            if (rows == shape.columns() && random.nextBoolean()) {
                entries = withMirrors(entries);
            }
            Duplicates duplicates = Duplicates.values()[random.nextInt(field == Field.COMPLEX ? 2 : 3)];
            Team team = teamOf(random);
            BlockBuilder builder = new BlockBuilder(shape, random.nextInt(2000), team.grain(), Long.MAX_VALUE);

            feed(entries, shape, builder, random);

            assertThat(entriesOf(builder.build(duplicates, team)))
                    .as("seed %d", seed)
                    .isEqualTo(settled(entries, field, duplicates));
        }
    }

    @Test
    void aTriangleGivesTheSameBlockAsBothTriangles() throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int n = 1 + random.nextInt(120);
            Shape shape = new Shape(n, n, Field.values()[random.nextInt(4)]);
            List<Entry> stored = draw(shape, random);
            Duplicates duplicates = Duplicates.values()[random.nextInt(2)];
            Team team = teamOf(random);
            Form form = seed % 4 == 0 ? Form.GENERAL : Form.SYMMETRIC;
            BlockBuilder builder = new BlockBuilder(shape, form, 2L * stored.size(), team.grain(), Long.MAX_VALUE);

            int half = random.nextInt(stored.size() + 1);
            give(stored.subList(0, half), new EntryBuffer(shape.field(), true, builder));
            feed(withMirrors(stored.subList(half, stored.size())), shape, builder, random);

            assertThat(entriesOf(builder.build(duplicates, team)))
                    .as("seed %d", seed)
                    .isEqualTo(settled(withMirrors(stored), shape.field(), duplicates));
        }
    }

    @Test
    void aGraphIsTheSameHoweverItsEntriesArrive() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            int n = 1 + random.nextInt(120);
            Shape shape = new Shape(n, n, Field.PATTERN);
            List<Entry> entries = new ArrayList<>(withMirrors(draw(shape, random)));
            if (seed % 2 == 0 && !entries.isEmpty()) {
                entries.remove(random.nextInt(entries.size()));
            }
            Team team = teamOf(random);
            BlockBuilder builder = new BlockBuilder(shape, Form.GRAPH, entries.size(), team.grain(), Long.MAX_VALUE);

            feed(entries, shape, builder, random);

            entries.removeIf(entry -> entry.row == entry.column);
            List<Entry> graph = settled(withMirrors(entries), Field.PATTERN, Duplicates.SUM);
            assertThat(entriesOf(builder.build(Duplicates.SUM, team)))
                    .as("seed %d", seed)
                    .isEqualTo(graph);
            assertThat(builder.hasOneSidedEntry())
                    .as("seed %d", seed)
                    .isEqualTo(entries.stream().distinct().count() < graph.size());
        }
    }

    @Test
    void whatIsFoundOfEdgesAsTheyArriveIsTrue() throws IOException {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            int n = 1 + random.nextInt(120);
            Shape shape = new Shape(n, n, Field.values()[random.nextInt(4)]);
            List<Entry> entries = new ArrayList<>(withMirrors(draw(shape, random)));
            if (seed % 2 == 0 && !entries.isEmpty()) {
                Entry old = entries.remove(random.nextInt(entries.size()));
                if (seed % 4 == 0) {
                    entries.add(new Entry(old.row, old.column, wordOf(7, shape.field())));
                }
            }
            boolean needsLoops = random.nextBoolean();
            Team team = teamOf(random);
            BlockBuilder builder = new BlockBuilder(shape, entries.size(), team.grain(), Long.MAX_VALUE);
            builder.expectEdges(needsLoops);
            feed(entries, shape, builder, random);
            Block block = builder.build(Duplicates.SUM, team);
            if (!needsLoops) {
                block = new Trimming(block, row -> row).inPlace(team);
                entries.removeIf(entry -> entry.row == entry.column);
            }

            List<Entry> expected = settled(entries, shape.field(), Duplicates.SUM);
            assertThat(entriesOf(block)).as("seed %d", seed).isEqualTo(expected);
            assertThat(MirrorChecksum.isSymmetric(block, team))
                    .as("seed %d", seed)
                    .isEqualTo(expected.stream()
                            .map(Entry::mirrored)
                            .sorted(ORDER)
                            .toList()
                            .equals(expected));
        }
    }

    @Test
    void aMirrorImageIsOneSidedUnlessItsPlaceIsGivenToo() {
        for (int given = 0; given < 2; given++) {
            BlockBuilder builder = new BlockBuilder(new Shape(2, 5, Field.PATTERN), 0, Grain.DEFAULT, Long.MAX_VALUE);
            builder.addMirrorImage(1, 4);
            builder.add(given, 4, new long[0], 0);

            assertThat(builder.build(Duplicates.SUM, Team.of(1)).entries()).isEqualTo(2 - given);
            assertThat(builder.hasOneSidedEntry()).isEqualTo(given == 0);
        }
    }

    @Test
    void columnsThatDifferFromTheRowsInOneSignAreTransposed() throws IOException {
        Shape shape = new Shape(2, 2, Field.REAL);
        BlockBuilder builder = new BlockBuilder(shape, 2, Grain.DEFAULT, Long.MAX_VALUE);

        builder.acceptRows(
                new RowSlice(Field.REAL, true, 0, new int[] {1, 2}, new int[] {1, 0}, new long[] {Long.MIN_VALUE, 0}));

        assertThat(entriesOf(builder.build(Duplicates.KEEP, Team.of(1))))
                .containsExactly(new Entry(0, 1, 0), new Entry(1, 0, Long.MIN_VALUE));
    }

    @Test
    void aRowLongerThanASliceArrivesWhole() throws IOException {
        int[] lengths = {3, 600_000, 0, 70_000, 2};
        Shape shape = new Shape(lengths.length, 600_000, Field.INTEGER);
        BlockBuilder builder = new BlockBuilder(shape, 670_005, Grain.DEFAULT, Long.MAX_VALUE);

        new CompressedRows(Field.INTEGER, false, lengths.length, 670_005, new Counting(lengths, -1))
                .streamTo(builder, 3, share -> assertThat(share).isBetween(0.0, 1.0));

        Block block = builder.build(Duplicates.KEEP, Team.of(2));
        long value = 0;
        for (int row = 0; row < lengths.length; row++) {
            int start = block.lists().start(row);
            int end = block.lists().end(row);
            assertThat(Arrays.copyOfRange(block.lists().page(row), start, end))
                    .isEqualTo(IntStream.range(0, lengths[row]).toArray());
            assertThat(Arrays.copyOfRange(block.words(row), start, end))
                    .isEqualTo(LongStream.range(value, value + lengths[row]).toArray());
            value += lengths[row];
        }
    }

    @Test
    void theEarliestFaultOfCompressedRowsIsThrownOnAnyThreads() {
        int[] lengths = IntStream.generate(() -> 100).limit(5_000).toArray();
        for (int threads = 1; threads <= 6; threads++) {
            CompressedRows rows =
                    new CompressedRows(Field.INTEGER, false, 5_001, 500_000, new Counting(lengths, 450_000));
            int team = threads;

            assertThatThrownBy(() -> rows.streamTo((i, j, words, count) -> {}, team, share -> {}))
                    .hasMessage("a bad value");
        }
    }

    /** Rows that hold their first columns, with values that count up, as far as a bad one. */
    private static final class Counting implements CompressedRows.Parts {
        private final int[] lengths;
        private final int[] columns;
        private final long badValue;
        private int row;
        private int column;
        private long value;

        Counting(int[] lengths, long badValue) {
            this.lengths = lengths;
            this.badValue = badValue;
            columns = IntStream.of(lengths)
                    .flatMap(length -> IntStream.range(0, length))
                    .toArray();
        }

        @Override
        public long nextLength() {
            return lengths[row++];
        }

        @Override
        public void nextIndices(int[] into, int count) {
            System.arraycopy(columns, column, into, 0, count);
            column += count;
        }

        @Override
        public void nextValues(long[] into, int count) throws IOException {
            for (int k = 0; k < count; k++, value++) {
                if (value == badValue) {
                    throw new IOException("a bad value");
                }
                into[k] = value;
            }
        }
    }

    private static Team teamOf(Random random) {
        return new Team(1 + random.nextInt(4), new Grain(1 + random.nextInt(200), 1), () -> {});
    }

    /** Half the draws have no place twice, even with their mirror images. */
    private static List<Entry> draw(Shape shape, Random random) {
        List<Entry> entries = Stream.generate(() -> new Entry(
                        random.nextInt(4) == 0 ? 0 : random.nextInt(shape.rows()),
                        random.nextInt(shape.columns()),
                        wordOf(random.nextInt(9) - 4, shape.field())))
                .limit(random.nextInt(600))
                .toList();
        if (random.nextBoolean()) {
            return entries;
        }
        return settled(entries, shape.field(), Duplicates.MIN).stream()
                .filter(entry -> entry.row <= entry.column)
                .toList();
    }

    private static long wordOf(double value, Field field) {
        return switch (field) {
            case PATTERN -> 0;
            case INTEGER -> (long) value;
            case REAL, COMPLEX -> Double.doubleToRawLongBits(value);
        };
    }

    private static List<Entry> withMirrors(List<Entry> entries) {
        return Stream.concat(
                        entries.stream(),
                        entries.stream()
                                .filter(entry -> entry.row != entry.column)
                                .map(Entry::mirrored))
                .toList();
    }

    /** Gives the entries loose, as rows or as columns, or some in one way and the rest in another. */
    private static void feed(List<Entry> entries, Shape shape, BlockBuilder builder, Random random) throws IOException {
        List<Entry> shuffled = new ArrayList<>(entries);
        Collections.shuffle(shuffled, random);
        int cut = random.nextInt(4) == 0 ? random.nextInt(entries.size() + 1) : 0;
        for (List<Entry> part : List.of(shuffled.subList(0, cut), shuffled.subList(cut, shuffled.size()))) {
            int way = random.nextInt(3);
            if (way == 0 || part.isEmpty()) {
                give(part, new EntryBuffer(shape.field(), builder));
            } else {
                List<Entry> lines =
                        way == 1 ? part : part.stream().map(Entry::mirrored).toList();
                giveSlices(lines, way == 2, way == 1 ? shape : shape.transposed(), builder, random);
            }
        }
    }

    private static void give(List<Entry> entries, EntryBuffer buffer) throws IOException {
        for (Entry entry : entries) {
            buffer.add(entry.row, entry.column, entry.word, entry.word);
        }
        buffer.flush();
    }

    private static void giveSlices(
            List<Entry> lines, boolean byColumn, Shape shape, BlockBuilder builder, Random random) throws IOException {
        Comparator<Entry> order = random.nextBoolean() ? ORDER : Comparator.comparingInt(Entry::row);
        for (int end = shape.rows(); end > 0; ) {
            int to = end;
            int from = Math.max(0, to - 1 - random.nextInt(40));
            List<Entry> held = lines.stream()
                    .filter(entry -> entry.row >= from && entry.row < to)
                    .sorted(order)
                    .toList();
            int[] ends = IntStream.range(from, to)
                    .map(row -> (int)
                            held.stream().filter(entry -> entry.row <= row).count())
                    .toArray();
            long[] words = held.stream()
                    .flatMapToLong(entry ->
                            LongStream.generate(entry::word).limit(shape.field().words()))
                    .toArray();
            int[] indices = held.stream().mapToInt(Entry::column).toArray();
            if (!held.isEmpty()) {
                builder.acceptRows(new RowSlice(shape.field(), byColumn, from, ends, indices, words));
            }
            end = from;
        }
    }

    private static List<Entry> settled(List<Entry> entries, Field field, Duplicates duplicates) {
        List<Entry> settled = new ArrayList<>();
        for (Entry entry : entries.stream().sorted(ORDER).toList()) {
            Entry last = settled.isEmpty() ? null : settled.get(settled.size() - 1);
            if (duplicates == Duplicates.KEEP || last == null || last.row != entry.row || last.column != entry.column) {
                settled.add(entry);
            } else {
                double a = field == Field.INTEGER ? (double) last.word : Double.longBitsToDouble(last.word);
                double b = field == Field.INTEGER ? (double) entry.word : Double.longBitsToDouble(entry.word);
                double both = duplicates == Duplicates.MIN ? Math.min(a, b) : a + b;
                settled.set(settled.size() - 1, new Entry(entry.row, entry.column, wordOf(both, field)));
            }
        }
        return settled;
    }

    private static List<Entry> entriesOf(Block block) {
        List<Entry> entries = new ArrayList<>();
        int each = block.field().words();
        for (int row = 0; row < block.rows(); row++) {
            for (int at = block.lists().start(row); at < block.lists().end(row); at++) {
                long word = each == 0 ? 0 : block.words(row)[at * each];
                if (each == 2 && block.words(row)[2 * at + 1] != word) {
                    throw new AssertionError("the parts of a value were parted in row " + row);
                }
                entries.add(new Entry(row, block.lists().page(row)[at], word));
            }
        }
        assertThat(block.entries()).isEqualTo(entries.size());
        return entries;
    }
}
