package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Damages valid files at random, as disks, editors and careless programs do, and holds the readers to the outcome. */
public final class Mutants {
    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "1",
            "99",
            "2147483647",
            "2147483648",
            "4294967297",
            "9223372036854775807",
            "99999999999999999999",
            "1e999",
            "nan",
            "0.5",
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "%",
            "#",
            "x");
    private static final int[] INTEGERS = {0, -1, 1, 1 << 16, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private final Random random;

    public Mutants(long seed) {
        random = new Random(seed);
    }

    /**
     * Writes that many mutants to the file in turn. Each must be refused with a {@link BadInputException} or stream
     * only entries that lie within its matrix.
     */
    public void assertLoadOrAreRefused(byte[] valid, int count, Path file, ReadOptions options) throws IOException {
        for (int k = 0; k < count; k++) {
            byte[] mutant = of(valid);
            Files.write(file, mutant);
            try (MatrixFile matrix = MatrixFile.open(List.of(Input.of(file)), options)) {
                int size = matrix.rows();
                matrix.streamTo(
                        (rows, columns, entries, symmetric) -> {
                            for (int entry = 0; entry < entries; entry++) {
                                Objects.checkIndex(rows[entry], size);
                                Objects.checkIndex(columns[entry], size);
                            }
                        },
                        2);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).contains(file.toString());
            } catch (IOException | RuntimeException | OutOfMemoryError stray) {
                throw new AssertionError("mutant " + HexFormat.of().formatHex(mutant), stray);
            }
        }
    }

    /** A copy with one to three changes. */
    public byte[] of(byte[] valid) {
        byte[] mutant = valid;
        for (int changes = 1 + random.nextInt(3); changes > 0 && mutant.length > 0; changes--) {
            mutant = change(mutant);
        }
        return mutant;
    }

    private byte[] change(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, at + 1 + random.nextInt(16));
        return switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> splice(bytes, at, end, new byte[0]);
            case 2 -> splice(bytes, at, at, Arrays.copyOfRange(bytes, at, end));
            case 3 -> splice(bytes, at, at + 1, new byte[] {(byte) (bytes[at] ^ (1 << random.nextInt(8)))});
            case 4 -> splice(bytes, at, at + 1, new byte[] {(byte) ('0' + random.nextInt(10))});
            case 5 -> splice(bytes, at, Math.min(bytes.length, at + Integer.BYTES), integer());
            default -> splice(bytes, at, at + random.nextInt(2), word());
        };
    }

    private byte[] word() {
        return WORDS.get(random.nextInt(WORDS.size())).getBytes(StandardCharsets.US_ASCII);
    }

    private byte[] integer() {
        return ByteBuffer.allocate(Integer.BYTES)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(INTEGERS[random.nextInt(INTEGERS.length)])
                .array();
    }

    private static byte[] splice(byte[] bytes, int from, int to, byte[] replacement) {
        return ByteBuffer.allocate(bytes.length - (to - from) + replacement.length)
                .put(bytes, 0, from)
                .put(replacement)
                .put(bytes, to, bytes.length - to)
                .array();
    }
}
