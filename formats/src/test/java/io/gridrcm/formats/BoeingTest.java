package io.gridrcm.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoeingTest {
    private static final String REAL =
            file("RUA 2 2 3 0", "(3I2) (3I1) (3E9.2)", " 1 3 4", "121", " 1.50E+00-2.50E-01 0.00E+00");
    private static final String ELEMENTS =
            file("RSE 3 2 4 6", "(3I2) (4I2) (6F4.1)", " 1 3 5", " 1 2 3 2", " 1.0 0.0 3.0 4.0 5.0 6.0");

    @TempDir
    Path folder;

    @Test
    void readsFieldsThatTouchAndDropsZerosOnRequest() throws IOException {
        Sample sample = sample(REAL);
        assertThat(sample.values()).containsExactly("0,0=1.5", "1,0=-0.25", "0,1=0.0");
        assertThat(sample.positions()).containsExactly("0,0", "0,1", "1,0");
        assertThat(sample.nonzeroPositions()).containsExactly("0,0", "1,0");
        assertThat(sample.reader().storedEntries()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "psa; PATTERN; SYMMETRIC; ''; 1,0",
                "qua; PATTERN; GENERAL; ''; 1,0",
                "iza; INTEGER; SKEW_SYMMETRIC; -9223372036854775807; 1,0=-9223372036854775807",
                "RRA; REAL; GENERAL; 0.1; 1,0=0.1",
                "CHA; COMPLEX; HERMITIAN; 1.0 -2.0; 1,0=1.0|-2.0"
            })
    void readsEveryFieldAndSymmetry(String type, Field field, Symmetry symmetry, String values, String entry)
            throws IOException {
        Sample sample = sample(file(type + " 2 2 1", "(3I2) (1I2) (2E20.8)", " 1 2 2", " 2", values));
        assertThat(sample.reader().storage()).isEqualTo(new Storage(field, symmetry));
        assertThat(sample.values()).containsExactly(entry);
        assertThat(sample.positions()).containsExactly(symmetry == Symmetry.GENERAL ? "1,0" : "1,0*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(1P3D10.2); '  1.25D+01'; 12.5",
                "(2P,3F10.2); '    125.00'; 1.25",
                "(-1P,3(1X,F9.2)); '      1.25'; 12.5",
                "(3F10.2); '       125'; 1.25",
                "(3F10.2); 125; 125.0",
                "(1X,2P,3F10.2); '     125.00'; 1.25",
                "(2P,3(F9.2,1X)); '   125.00'; 1.25",
                "(1X,1P3E10.2); '   1.25E+01'; 12.5",
                "(3E10.2); '  1.25-100'; 1.25E-100",
                "(3E10.2); '  1.25E 02'; 125.0",
                "(3E10.2); 1.234567890123456e-5; 1.234567890123456E-5",
                "(3E10.2); '      -Inf'; -Infinity"
            })
    void readsNumbersAsFortranDoes(String format, String number, String value) throws IOException {
        assertThat(sample(file("RUA 1 1 1", "(2I2) (1I2) " + format, " 1 2", " 1", number))
                        .values())
                .containsExactly("0,0=" + value);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, true", "1, false"})
    void passesRightHandSidesAndAFifthLineWhetherDeclaredOrNot(int declared, boolean present) throws IOException {
        String text = "title\n3 1 1 1 " + declared + "\nRUA 1 1 1 0\n(2I2) (1I2) (1F4.1) (1F4.1)\n"
                + (present ? "FNN 1 0\n" : "") + " 1 2\n 1\n 2.0\n 9.0\n";
        assertThat(sample(text).values()).containsExactly("0,0=2.0");
        assertThat(sample(text).reader().leftOut()).containsExactly("the right-hand sides");
        assertThat(sample(REAL).reader().leftOut()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            (1X,3I2)    ; 1
            (1x, 3i2.1) ; 1
            (X3I2)      ; 1
            (3X,3I2,1X) ; 3
            (T4,3I2)    ; 3
            (TR1,3I2)   ; 1
            (1H ,3I2)   ; 1
            (' ',3I2)   ; 1
            (1X,3(I2))  ; 1
            (2(1X,3I2)) ; 1
            """)
    void cutsTouchingFieldsAfterAMargin(String format, int margin) throws IOException {
        String blanks = " ".repeat(margin);
        String text = file("PUE 12 1 3", "(2I2) " + format, " 1 4", blanks + " 91012");
        assertThat(sample(text).values()).startsWith("8,8", "9,8", "11,8").hasSize(9);
    }

    @Test
    void readsNumbersThatIgnoreTheirFormatAndCardsWithSerialNumbers() throws IOException {
        String card = String.format(Locale.ROOT, "%-72s00000020", "     2     1");
        assertThat(sample(file("PUA 2 2 2", "(3I6) (12I6)", "1 2\t3", card)).values())
                .containsExactly("1,0", "0,1");
    }

    @Test
    void readsOtherLineEndsEncodingsAndCompressions() throws IOException {
        for (byte[] bytes : List.of(
                REAL.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + REAL.replace("\n", "\r").strip()).getBytes(UTF_8),
                Packing.pack(".tar.bz2", REAL.getBytes(UTF_8)))) {
            assertThat(new Sample(folder, bytes).nonzeroPositions()).containsExactly("0,0", "1,0");
        }
    }

    @Test
    void elementsComeOutAsDuplicates() throws IOException {
        Sample symmetric = sample(ELEMENTS);
        assertThat(symmetric.values())
                .containsExactly("0,0=1.0", "1,0=0.0", "1,1=3.0", "2,2=4.0", "1,2=5.0", "1,1=6.0");
        assertThat(symmetric.nonzeroPositions()).containsExactly("0,0*", "1,1*", "1,1*", "1,2*", "2,2*");
        assertThat(symmetric.reader().storedEntries()).isEqualTo(6);
        assertThat(sample(file("PUE 3 1 2 0", "(2I2) (2I2)", " 1 3", " 3 1")).values())
                .containsExactly("2,2", "0,2", "2,0", "0,0");
        assertThat(sample(file("IZE 2 1 2 1", "(2I2) (2I2) (3I2)", " 1 3", " 1 2", " 7"))
                        .values())
                .containsExactly("1,0=7");
        assertThat(sample(file("IZE 2 1 2 3", "(2I2) (2I2) (3I2)", " 1 3", " 1 2", " 0 7 0"))
                        .values())
                .containsExactly("0,0=0", "1,0=7", "1,1=0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "RUA 2 2; RUA 2 3; line 3: the matrix is not square: 2 rows, 3 columns",
                "2 2 3; 2 2 99999999999999999999; size '99999999999999999999' is too large",
                "2 2 3; 2 2 4; line 5: fewer entries than declared",
                "' 1 3 4'; ' 0 3 4'; the first pointer is 0",
                "' 1 3 4'; ' 1 3 2'; pointer 2 is outside 3..4",
                "121; 131; line 6: index out of range",
                "' 0.00E+00'; ''; the values are cut short: the file ends after 2 of 3",
                "' 0.00E+00'; ' zero'; line 7: the values hold 'zero'",
                "(3I1) (3E9.2); ''; lacks the formats"
            })
    void namesTheFault(String good, String bad, String cause) throws IOException {
        sample(REAL.replace(good, bad)).assertRefused(cause);
    }

    @Test
    void limitsTheSizeOfAnElement() throws IOException {
        sample(file("PSE 1 1 20000", "(2I6) (40I2)", "1 20001", " 1".repeat(20_000)))
                .assertRefused("element 1 has 20000 variables, more than the limit");
    }

    @Test
    void everyMutantLoadsOrIsRefused() throws IOException {
        for (String valid : List.of(REAL, ELEMENTS)) {
            for (boolean dropZeros : List.of(false, true)) {
                ReadOptions options = ReadOptions.defaults().withFormat("rb").withDropZeros(dropZeros);
                new Mutants(2).assertLoadOrAreRefused(valid.getBytes(UTF_8), 500, folder.resolve("a"), options);
            }
        }
    }

    private static String file(String... linesFromTheThird) {
        return "A title\n 3 1 1 1\n" + String.join("\n", linesFromTheThird) + "\n";
    }

    private Sample sample(String text) throws IOException {
        return new Sample(folder, text.getBytes(UTF_8));
    }
}
