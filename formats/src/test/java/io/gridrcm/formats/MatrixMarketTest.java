package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMarketTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String REAL = BANNER + "coordinate real general\n";

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        return Stream.of(
                arguments(REAL + "3 3 2\n1 2 0\n3 1 -1.5e-3\n", "0,1 2,0"),
                arguments(REAL + "0 0 0", ""),
                arguments(REAL + "1e+06 1000000.0 2.\n1.0 2.000e+00 5\n1e+05 0.3D+01 5\n", "0,1 99999,2"),
                arguments(BANNER + "coord int skew\n2 2 1\n2 1 5\n", "1,0*"),
                arguments(BANNER + "array real skew-symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", "1,0* 2,1*"),
                arguments(BANNER + "array complex skew-symmetric\n2 2\n0 0\n0 1\n0 0\n", "1,0*"),
                arguments(BANNER + "coordinate pattern symmetric\n2 2 2\n2 1\n1 2", "0,1* 1,0*"),
                arguments(BANNER + "coordinate pattern general\n2 2 1\n2 1 7.5\n", "1,0"),
                arguments(BANNER + "coordinate complex hermitian\n2 2 1\n2 1 1 -1\n", "1,0*"),
                arguments(BANNER + "coordinate integer skew-symmetric\n2 2 1\n2 1 -inf\n", "1,0*"),
                arguments("\ufeff %matrixmarket  MATRIX Coordinate Double General\r2 2 1\r1 2 1D0\r", "0,1"),
                arguments("% MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 1\n", "1,0*"),
                arguments(REAL + "\n% é\n 2\t2  2 \r\n\r\n%\n  +1\t02  3 % note\n\n2 2 1\n% end", "0,1 1,1"),
                arguments("2 2 1\n1 2 .5\n", "0,1"),
                arguments("% no banner\n2 2 1\n1 2\n", "0,1"),
                arguments(
                        REAL + "2000000000 2000000000 2\n87654321 1234567 1\n2000000000 123456789 1\n",
                        "1999999999,123456788 87654320,1234566"),
                arguments(BANNER + "array real general\n2 2\n0\n1\n\n% note\n-0.0D+00\n1e-999\n", "1,0 1,1"),
                arguments(BANNER + "array real general\n2 2\n0 0 nan 0\n", "0,1"),
                arguments(BANNER + "array real symmetric\n3 3\n0\n0\n1\n1\n1\n0\n", "1,1* 2,0* 2,1*"),
                arguments(BANNER + "array real skew-symmetric\n3 3\n1\n0\n1\n", "1,0* 2,1*"),
                arguments(BANNER + "array complex hermitian\n2 2\n0 0\n0 1\n1 0\n", "1,0* 1,1*"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsEachFormAsItIsWritten(String text, String entries) throws IOException {
        assertThat(String.join(" ", read(text, ReadOptions.defaults()))).isEqualTo(entries);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("", ": the file is empty"),
                arguments(REAL + "%\n", ", line 2: the file ends before its size line"),
                arguments("<!DOCTYPE html>\n", ", line 1: this is an HTML or XML page"),
                arguments("BZh91AY&SY", ": the bzip2 data is cut off"),
                arguments(REAL.replace(' ', '\u00a0') + "1 1 0\n", ", line 1: bad banner"),
                arguments("%%Matrix matrix coordinate real general\n1 1 0\n", ", line 1: bad banner"),
                arguments(BANNER + "coordinate real\n1 1 0\n", ", line 1: bad banner: expected general,"),
                arguments(BANNER + "array pattern general\n1 1\n", ", line 1: bad banner: an array cannot"),
                arguments("%%MatrixMarket vector coordinate real general\n", ", line 1: the file holds a vector"),
                arguments(REAL + "3 4 0\n", ", line 2: the matrix is not square: 3 rows, 4 columns"),
                arguments(REAL + "3 3\n", ", line 2: the size line must be 'rows columns entries'"),
                arguments(REAL + "3 3 -1\n", ", line 2: entry count -1 is negative"),
                arguments(REAL + "3000000000 3000000000 0\n", ", line 2: 3000000000 rows are more than the limit"),
                arguments(REAL + "900 900 1\n1 912 1\n", ", line 3: column 912 is outside 1..900"),
                arguments(
                        REAL + "9 9 1\n0 1 1\n",
                        ", line 3: row 0 is outside 1..9; if the file counts from 0, give --input-base 0"),
                arguments(REAL + "99999 99999 1\n1.235e+04 1 1\n", ", line 3: row '1.235e+04' lacks its last digits"),
                arguments(
                        BANNER + "array real skew-symmetric\n2 2\n1\n2\n3\n",
                        ", line 4: more entries than the 1 declared; a skew"),
                arguments(REAL + "9 9 1\n4294967297 1 1\n", ", line 3: row 4294967297 is outside 1..9"),
                arguments(
                        REAL + "9 9 1\n18446744073709551617 1 1\n",
                        ", line 3: row '18446744073709551617' is too large"),
                arguments(REAL + "9 9 1\n1 2.5 1\n", ", line 3: column '2.5' is not a whole number"),
                arguments(
                        REAL + "9 9 1\n\u001b[2J" + "x".repeat(99), ", line 3: row '?[2J" + "x".repeat(36) + "...' is"),
                arguments(REAL + "9 9 1\n1", ", line 3: the entry ends before its column"),
                arguments(REAL + "9 9 1\n1 2 ", ", line 3: the entry ends before its value"),
                arguments(REAL + "9 9 1\n1 2 %3\n", ", line 3: the entry ends before its value"),
                arguments(
                        BANNER + "coordinate complex general\n9 9 1\n1 2 3\n",
                        ", line 3: the entry ends before its imaginary part"),
                arguments(REAL + "9 9 1\n1 1 1\n2 2 2\n0 0 0\n", ", line 4: more entries than the 1 declared"),
                arguments(REAL + "9 9 3\n1 1 1\n", ", line 3: fewer entries than declared: the file ends after 1 of 3"),
                arguments(BANNER + "array real general\n1 1\n1\n2\n", ", line 4: more entries than the 1 declared"),
                arguments(BANNER + "array real general\n2 2\n1\n", ", line 3: fewer entries than declared"),
                arguments(BANNER + "array real general\n1 1\n0,5\n", ", line 3: value '0,5' is not a number"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refusesEachFaultWithItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text, ReadOptions.defaults()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a.mtx" + message);
    }

    @Test
    void countsFromZeroOnRequest() throws IOException {
        ReadOptions fromZero = ReadOptions.defaults().withInputBase(0);
        assertThat(read(REAL + "3 3 2\n0 2 1\n 2  0 1\n", fromZero)).containsExactly("0,2", "2,0");
        try (MatrixFile file = Entries.open(folder.resolve("a"), fromZero)) {
            assertThat(TextFiles.valuesOf(
                            MatrixFiles.access().partsOf(file).get(0).reader()))
                    .containsExactly("0,2=1.0", "2,0=1.0");
        }
        assertThatThrownBy(() -> read(REAL + "3 3 1\n3 1 1\n", fromZero)).hasMessageEndingWith("row 3 is outside 0..2");
    }

    @Test
    void dropsZerosOnRequest() throws IOException {
        ReadOptions drop = ReadOptions.defaults().withDropZeros(true);
        assertThat(read(REAL + "4 4 4\n1 1 -0.0\n2 2 0.1-310\n3 3 0D+10\n4 4 Inf\n", drop))
                .containsExactly("1,1", "3,3");
        assertThat(read(BANNER + "coordinate complex general\n2 2 2\n1 1 0 0\n2 2 0 1\n", drop))
                .containsExactly("1,1");
        assertThat(read(BANNER + "coordinate pattern general\n2 2 1\n1 2\n", drop))
                .containsExactly("0,1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "ISO-8859-1"})
    void readsOtherEncodings(String charset) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a"), REAL + "% é\r\n2 2 1\r\n2 1 1\r\n", Charset.forName(charset));
        assertThat(Entries.read(file, ReadOptions.defaults(), 1)).containsExactly("1,0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1 << 12, 1 << 22})
    void boundsTheLengthOfALineWhateverTheBlockSize(int blockBytes) throws IOException {
        ReadOptions options = ReadOptions.defaults().withBlockBytes(blockBytes);
        String longest = REAL + "2 2 2\n1 1 1\n2 2 " + "1".repeat(TextBlock.MAX_LINE_BYTES - 4);
        assertThat(read(longest + "\r\n", options)).containsExactly("0,0", "1,1");
        for (int excess : new int[] {1, 2 * TextBlock.MAX_LINE_BYTES}) {
            assertThatThrownBy(() -> read(longest + "1".repeat(excess) + "\n", options))
                    .hasMessage("a.mtx, line 4: the line is longer than 1048576 bytes");
        }
    }

    @Test
    void refusesGzipThatIsCutOffAnywhereOrDamaged() throws IOException {
        byte[] whole = Entries.gzip(REAL + "2 2 2\n1 2 1\n2 1 1\n");
        Path file = folder.resolve("a");
        for (int length = 2; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Entries.read(file, ReadOptions.defaults(), 1))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageEndingWith("the gzip data is cut off");
        }
        whole[whole.length - 6] ^= 1;
        Files.write(file, whole);
        assertThatThrownBy(() -> Entries.read(file, ReadOptions.defaults(), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the gzip data is damaged");
    }

    @Test
    void readsEveryMemberOfAGzipFile() throws IOException {
        Path file = Files.write(folder.resolve("a"), Entries.gzip(REAL + "2 2 2\n1 2 1\n"));
        Files.write(file, Entries.gzip("2 1 1\n"), StandardOpenOption.APPEND);
        assertThat(Entries.read(file, ReadOptions.defaults(), 1)).containsExactly("0,1", "1,0");
    }

    private List<String> read(String text, ReadOptions options) throws IOException {
        return Entries.read(Files.writeString(folder.resolve("a"), text), options, 2);
    }
}
