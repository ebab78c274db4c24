package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.EntrySink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random files, read in blocks so small that their boundaries fall everywhere. */
class ParallelReadTest {
    private static final int ROWS = 200_000_000;
    private static final int CASES = 60;
    private static final int MIN_ENTRIES = 40;

    private final Random random = new Random(7);

    @TempDir
    Path folder;

    private record Sample(List<String> lines, List<String> entries) {}

    @Test
    void everyThreadCountAndShareCountGivesEachEntryOnce() throws IOException {
        for (int i = 0; i < CASES; i++) {
            Sample sample = sample();
            Path file = write(sample.lines);
            assertThat(Entries.read(file, smallBlocks(), 1 + random.nextInt(4))).isEqualTo(sample.entries);
            assertThat(readInShares(file)).isEqualTo(sample.entries);
        }
    }

    @Test
    void aDenseFilesValuesFindTheirPlacesOnAnyThreadCount() throws IOException {
        for (int i = 0; i < CASES; i++) {
            int size = 1 + random.nextInt(30);
            List<String> lines =
                    new ArrayList<>(List.of("%%MatrixMarket matrix array real general", size + " " + size));
            List<String> entries = new ArrayList<>();
            for (int k = 0; k < size * size; k++) {
                int value = random.nextInt(2);
                lines.add(value + ".0");
                if (value != 0) {
                    entries.add(k % size + "," + k / size);
                }
            }
            Collections.sort(entries);
            assertThat(Entries.read(write(lines), smallBlocks(), 4)).isEqualTo(entries);
            assertThat(readInShares(write(lines))).isEqualTo(entries);

            lines.add("1");
            assertThatThrownBy(() -> Entries.read(write(lines), smallBlocks(), 4))
                    .hasMessageStartingWith("a.mtx, line " + lines.size() + ": more entries than");
        }
    }

    @Test
    void theFirstFaultWinsWithItsTrueLine() throws IOException {
        for (int i = 0; i < CASES; i++) {
            List<String> lines = sample().lines;
            int first = 2 + random.nextInt(MIN_ENTRIES);
            lines.add(first + random.nextInt(lines.size() - first), "later fault");
            lines.add(first, "1 0 1");
            Path file = write(lines);
            String message = "a.mtx, line " + (first + 1) + ": column 0 is outside 1.." + ROWS
                    + "; if the file counts from 0, give --input-base 0";
            assertThatThrownBy(() -> Entries.read(file, smallBlocks(), 3)).hasMessage(message);
            assertThatThrownBy(() -> readInShares(file)).hasMessage(message);
        }
    }

    @Test
    void aCountThatOnlyTheSumOfTheSharesRevealsIsRefused() throws IOException {
        List<String> lines = sample().lines;
        lines.add("1 1 1");
        Path file = write(lines);
        assertThatThrownBy(() -> readInShares(file))
                .hasMessageStartingWith("a.mtx, line " + lines.size() + ": more entries than");
    }

    @Test
    void aMutantLoadsOrIsRefusedAlikeOnAnyPath() throws IOException {
        for (int i = 0; i < 3 * CASES; i++) {
            Path file = write(sample().lines);
            byte[] bytes = Files.readAllBytes(file);
            bytes[random.nextInt(bytes.length)] = (byte) "\0\n\r %-.09:/x\u00ff".charAt(random.nextInt(13));
            Files.write(file, random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            assertThat(outcome(file, smallBlocks(), 3)).isEqualTo(outcome(file, ReadOptions.defaults(), 1));
        }
    }

    @Test
    void whatTheSinkThrowsOnAnotherThreadComesOutUnchanged() throws IOException {
        Path file = write(sample().lines);
        Thread caller = Thread.currentThread();
        Error full = new OutOfMemoryError("heap");
        CompletableFuture<Thread> thrower = new CompletableFuture<>();
        EntrySink sink = (rows, columns, count, symmetric) -> {
            if (Thread.currentThread() != caller) {
                thrower.complete(Thread.currentThread());
                throw full;
            }
            thrower.join();
        };
        try (MatrixFile matrix = Entries.open(file, ReadOptions.defaults().withBlockBytes(8))) {
            assertThatThrownBy(() -> matrix.streamTo(sink, 2)).isSameAs(full);
        }
        assertThat(thrower.join().isAlive()).isFalse();
    }

    @Test
    void progressRisesToOneAcrossParts() throws IOException {
        List<Input> parts = List.of(Input.of(write(sample().lines)), Input.of(write(sample().lines)));
        List<Double> shares = new ArrayList<>();
        try (MatrixFile matrix = MatrixFile.open(parts, smallBlocks())) {
            matrix.streamTo(new Entries(), 3, shares::add);
        }
        assertThat(shares).isSorted().endsWith(1.0).anyMatch(share -> share > 0 && share < 1);
    }

    private Sample sample() {
        int count = MIN_ENTRIES + random.nextInt(60);
        List<String> lines = new ArrayList<>();
        List<String> entries = new ArrayList<>();
        lines.add("%%MatrixMarket matrix coordinate real general");
        lines.add(ROWS + " " + ROWS + " " + count);
        for (int k = 0; k < count; k++) {
            int row = random.nextInt(ROWS >> random.nextInt(27));
            int column = random.nextInt(ROWS >> random.nextInt(27));
            String gap = random.nextInt(5) == 0 ? " \t" : " ";
            lines.add(
                    (row + 1) + gap + (column + 1) + gap + "-1.2345678901234567".substring(0, 2 + random.nextInt(17)));
            entries.add(row + "," + column);
            if (random.nextInt(10) == 0) {
                lines.add("%".repeat(random.nextInt(2) * random.nextInt(600)));
            }
        }
        return new Sample(lines, entries.stream().sorted().toList());
    }

    /** Writes the lines with any line ending, plain or in gzip. */
    private Path write(List<String> lines) throws IOException {
        String ending = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        String text = String.join(ending, lines) + ending.repeat(random.nextInt(2));
        byte[] bytes = random.nextInt(3) == 0 ? Entries.gzip(text) : text.getBytes(StandardCharsets.UTF_8);
        return Files.write(Files.createTempFile(folder, "", ".mtx"), bytes);
    }

    private ReadOptions smallBlocks() {
        return ReadOptions.defaults().withBlockBytes(1 + random.nextInt(64));
    }

    private List<String> readInShares(Path file) throws IOException {
        Entries sink = new Entries();
        try (MatrixFile matrix = Entries.open(file, smallBlocks())) {
            int shares = 1 + random.nextInt(7);
            long seen = 0;
            for (int share = shares - 1; share >= 0; share--) {
                seen += matrix.streamShare(share, shares, sink, 2)[0];
            }
            matrix.checkCounts(new long[] {seen});
        }
        return sink.sorted();
    }

    private static String outcome(Path file, ReadOptions options, int threads) throws IOException {
        try {
            return Entries.read(file, options, threads).toString();
        } catch (BadInputException e) {
            // How much a damaged stream yields before it fails depends on the size of the reads.
            return e.getMessage().contains("gzip data is damaged") ? "damaged" : e.getMessage();
        }
    }
}
