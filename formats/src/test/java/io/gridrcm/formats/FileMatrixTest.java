package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileMatrixTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "real general/2 2 3/1 2 -0.0/1 2 3/2 2 nan; GENERAL; 0,1=-0.0 0,1=3.0 1,1=NaN",
                "integer symmetric/2 2 2/2 1 3/1 1 9007199254740993; SYMMETRIC; 0,0=9007199254740993 0,1=3 1,0=3",
                "integer skew-symmetric/2 2 1/2 1 7; SKEW_SYMMETRIC; 0,1=-7 1,0=7",
                "complex skew-symmetric/2 2 1/2 1 1 2; SKEW_SYMMETRIC; 0,1=-1.0|-2.0 1,0=1.0|2.0",
                "complex hermitian/2 2 1/2 1 1 2; HERMITIAN; 0,1=1.0|-2.0 1,0=1.0|2.0",
                "real hermitian/2 2 1/2 1 1; SYMMETRIC; 0,1=1.0 1,0=1.0",
                "pattern skew-symmetric/2 2 1/2 1; SYMMETRIC; 0,1 1,0",
                "integer general/2 2 2/1 1 1/2 2 0.5; GENERAL; 0,0=1.0 1,1=0.5",
                "integer symmetric/3 3 2/2 1 1/2 3 2; SYMMETRIC; 0,1=1 1,0=1 1,2=2 2,1=2",
                "integer symmetric/2 2 2/2 1 1/1 2 5; GENERAL; 0,1=5 1,0=1",
                "integer symmetric/3 3 3/2 1 1/1 2 1/3 1 2; SYMMETRIC; 0,1=1 0,2=2 1,0=1 2,0=2"
            })
    void givesEveryValueAndMirrorImage(String text, Symmetry symmetry, String entries) throws IOException {
        FileMatrix matrix = Streamed.matrix(mtx("a", text));

        assertThat(matrix.symmetry()).isEqualTo(symmetry);
        assertThat(Streamed.from(matrix, 1)).containsExactly(entries.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "real symmetric/3 3 3/2 1 1/1 2 5/3 1 2; (1, 2) and (2, 1) are 5.0 and 1.0, which is not",
                "real symmetric/3 3 4/2 1 1/2 1 1/1 2 1/3 1 2; have 1 and 2 copies",
                "integer general/2 2 2/1 1 9007199254740993/2 2 0.5; no double equals the integer 9007199254740993",
                "integer skew-symmetric/2 2 1/2 1 -9223372036854775808; does not fit 64 bits",
                "real general/2 2 2/1 1 1/2 2 x; a, line 4: value 'x' is not a number",
                "real general/2 2 1/1 1 1e; a, line 3: value '1e' is not a number",
                "real general/2 2 1/1 1 1/2 2 2; a, line 4: more entries than the 1 declared",
                "real general/2 2 2/1 1 1; a, line 3: fewer entries than declared",
                "real general/2 3 1/3 1 1; a, line 3: row 3 is outside 1..2",
                "real general/3 2 1/1 3 1; a, line 3: column 3 is outside 1..2",
                "real symmetric/2 3 0; a, line 2: the matrix is not square"
            })
    void refusesWhatItCannotGiveExactly(String text, String cause) {
        assertThatThrownBy(() -> Streamed.from(Streamed.matrix(mtx("a", text)), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void partsShareTheWidestFieldAndOnlyACommonSymmetry() throws IOException {
        FileMatrix matrix =
                Streamed.matrix(mtx("a", "pattern symmetric/2 2 1/2 1"), mtx("b", "real general/2 2 1/1 1 0.5"));

        assertThat(matrix.symmetry()).isEqualTo(Symmetry.GENERAL);
        assertThat(Streamed.from(matrix, 1)).containsExactly("0,0=0.5", "0,1=1.0", "1,0=1.0");
    }

    @Test
    void dropsZerosWhenAskedAndGivesAPatternWithoutReadingValues() throws IOException {
        Path zeros = mtx("a", "real symmetric/2 2 2/2 1 -0.0/2 2 1");
        Path unreadable = mtx("b", "real symmetric/2 2 1/2 1 1e999");

        assertThat(Streamed.from(
                        FileMatrix.of(Streamed.open(ReadOptions.defaults().withDropZeros(true), zeros), 1), 1))
                .containsExactly("1,1=1.0");
        assertThat(Streamed.from(FileMatrix.patternOf(MatrixFile.open(unreadable)), 1))
                .containsExactly("0,1", "1,0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%%MatrixMarket matrix coordinate integer general\n40 40 2000\n", "source target weight\n"})
    void threadsAndSharesGiveTheSameEntriesWhenTheLastValueWidensTheField(String heading) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(heading);
        List<String> expected = new ArrayList<>();
        for (int k = 0; k < 2000; k++) {
            int row = k % 40;
            int column = random.nextInt(40);
            String value = k == 1999 ? "0.5" : Integer.toString(random.nextInt(2000) - 1000);
            text.append((row + 1) + " " + (column + 1) + " " + value + "\n");
            expected.add(row + "," + column + "=" + Double.parseDouble(value));
        }
        Collections.sort(expected);
        Path path = Files.writeString(folder.resolve("a"), text);
        ReadOptions options = ReadOptions.defaults().withBlockBytes(64);
        FileMatrix whole = FileMatrix.of(Streamed.open(options, path), 4);

        Streamed shares = new Streamed(Field.REAL);
        long seen = 0;
        for (int share = 0; share < 3; share++) {
            seen += FileMatrix.asFound(Streamed.open(options, path), whole.findings())
                    .streamShare(new FileShare(share, 3), shares, 2)[0];
        }

        assertThat(Streamed.from(whole, 4)).isEqualTo(expected);
        assertThat(shares.entries()).isEqualTo(expected);
        assertThat(seen).isEqualTo(2000);
    }

    @Test
    void everyDecimalBecomesTheNearestDouble() throws IOException {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder("real general/1 20000 20000");
        List<String> expected = new ArrayList<>();
        for (int k = 0; k < 20_000; k++) {
            StringBuilder word = new StringBuilder(Long.toString(random.nextLong() >>> (1 + random.nextInt(63))));
            word.insert(random.nextInt(word.length() + 1), k % 5 == 0 ? "" : ".")
                    .insert(0, k % 3 == 0 ? "-" : "");
            word.append(random.nextBoolean() ? "e" + (random.nextInt(61) - 30) : "");
            text.append("/1 " + (k + 1) + " " + word + (k % 7 == 0 ? "\r" : ""));
            expected.add("0," + k + "=" + Double.parseDouble(word.toString()));
        }
        Collections.sort(expected);

        assertThat(Streamed.from(Streamed.matrix(mtx("a", text.toString())), 1)).isEqualTo(expected);
    }

    private Path mtx(String name, String text) throws IOException {
        return Files.writeString(
                folder.resolve(name), "%%MatrixMarket matrix coordinate " + text.replace('/', '\n') + "\n");
    }
}
