package io.gridrcm.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpzTest {
    private static final List<String> LAYOUTS = List.of("csr", "csc", "coo", "bsr", "dia");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "csr; 0,1=5 1,0=0 1,1=7; 3",
                "csc; 1,0=5 0,1=0 1,1=7; 3",
                "coo; 0,1=5 1,0=0 1,1=7; 3",
                "bsr; 0,0=5 0,1=0 1,0=6 1,1=7; 4",
                "dia; 1,1=7 0,1=5; 4"
            })
    void readsEveryLayoutHoweverItIsPacked(String layout, String entries, long stored) throws IOException {
        byte[] deflated = Packing.zip(arrays(layout), ZipEntry.DEFLATED, Zip64Mode.Never);
        byte[] wide = Packing.zip(arrays(layout), ZipEntry.STORED, Zip64Mode.Always);
        List<String> expected = List.of(entries.split(" ", -1));
        for (byte[] file : List.of(deflated, wide, Packing.pack(".zst", wide), Packing.pack(".zip", deflated))) {
            Sample sample = new Sample(folder, file);
            assertThat(sample.values()).isEqualTo(expected);
            assertThat(sample.positions()).isEqualTo(positions(expected.stream()));
            assertThat(sample.nonzeroPositions())
                    .isEqualTo(positions(expected.stream().filter(e -> !e.endsWith("=0"))));
            assertThat(sample.reader().storedEntries()).isEqualTo(stored);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "|b1, 01, 1",
        "|i1, ff, -1",
        "<u2, ffff, 65535",
        ">u4, fffffffe, 4294967294",
        ">i8, 7fffffffffffffff, 9223372036854775807",
        "<f2, 00be, -1.5",
        ">f4, 3fc00000, 1.5",
        "<f8, 000000000000f83f, 1.5",
        "<f16, 00000000000000c0ffbf123456789abc, -1.5",
        ">c8, 3fc00000c0000000, 1.5|-2.0"
    })
    void readsEveryDtype(String dtype, String hex, String value) throws IOException {
        Map<String, byte[]> arrays = arrays("coo");
        arrays.put("row.npy", npy(">u2", false, "1,", new byte[] {0, 1}));
        arrays.put("col.npy", integers("1,", 0));
        arrays.put("data.npy", npy(dtype, false, "1,", HexFormat.of().parseHex(hex)));
        assertThat(sample(arrays).values()).containsExactly("1,0=" + value);
    }

    @Test
    void readsCoordsAndArraysInFortranOrder() throws IOException {
        for (byte[] coords : List.of(integers("2, 3", 0, 1, 1, 1, 0, 1), fortran("2, 3", 0, 1, 1, 0, 1, 1))) {
            Map<String, byte[]> arrays = arrays("csr");
            arrays.put("format.npy", npy("<U3", false, "", "c\0\0\0o\0\0\0o\0\0\0".getBytes(US_ASCII)));
            arrays.put("_is_array.npy", npy("|b1", false, "", new byte[] {1}));
            arrays.put("coords.npy", coords);
            assertThat(sample(arrays).values()).containsExactly("0,1=5", "1,0=0", "1,1=7");
        }
        assertThat(with("bsr", "data", fortran("1, 2, 2", 5, 6, 0, 7)).values())
                .containsExactly("0,0=5", "1,0=6", "0,1=0", "1,1=7");
        assertThat(with("dia", "data", fortran("2, 2", 0, 9, 7, 5)).values()).containsExactly("1,1=7", "0,1=5");
    }

    @Test
    void namesTheFault() throws IOException {
        sample(Map.of("arr_0.npy", integers("1,", 1))).assertRefused("a vector, not a matrix");
        with("csr", "shape", integers("2,", 2, 3)).assertRefused("not square");
        with("csr", "shape", integers("1,", 2)).assertRefused("a vector, not a matrix");
        with("csr", "indptr", integers("3,", 0, 1, 4)).assertRefused("indptr[2] is 4, which is outside 1..3");
        with("csr", "indices", integers("3,", 0, 1L << 32, 1)).assertRefused("4294967296, which is outside 0..1");
        with("csr", "data", integers("2,", 1, 2)).assertRefused("'data' has length 2, not 3");
        with("csr", "data", integers("9999999999,", 1)).assertRefused("'data' is cut short");
        with("csr", "data", npy("|O", false, "3,", new byte[0])).assertRefused("dtype '|O' is no number type");
        with("bsr", "data", integers("1, 3, 1", 1, 2, 3)).assertRefused("blocks of 3 by 1 do not tile 2 rows");
    }

    @Test
    void everyMutantOfAnArrayOrOfTheZipLoadsOrIsRefused() throws IOException {
        Mutants mutants = new Mutants(4);
        ReadOptions options = ReadOptions.defaults().withDropZeros(true);
        for (String layout : LAYOUTS) {
            mutants.assertLoadOrAreRefused(zip(arrays(layout)), 100, folder.resolve("a"), options);
            for (Map.Entry<String, byte[]> array : arrays(layout).entrySet()) {
                for (int k = 0; k < 50; k++) {
                    Map<String, byte[]> arrays = arrays(layout);
                    arrays.put(array.getKey(), mutants.of(array.getValue()));
                    try {
                        assertThat(sample(arrays).values()).hasSizeLessThanOrEqualTo(4);
                    } catch (BadInputException refusal) {
                        assertThat(refusal.getMessage()).hasLineCount(1);
                    }
                }
            }
        }
    }

    private static Map<String, byte[]> arrays(String layout) {
        Map<String, byte[]> arrays = new TreeMap<>();
        arrays.put("format.npy", npy("|S3", false, "", layout.getBytes(US_ASCII)));
        arrays.put("shape.npy", integers("2,", 2, 2));
        arrays.put("data.npy", integers("3,", 5, 0, 7));
        arrays.putAll(
                switch (layout) {
                    case "coo" -> Map.of("row.npy", integers("3,", 0, 1, 1), "col.npy", integers("3,", 1, 0, 1));
                    case "dia" -> Map.of("offsets.npy", integers("2,", 0, 1), "data.npy", integers("2, 2", 0, 7, 9, 5));
                    case "bsr" ->
                        Map.of(
                                "indptr.npy",
                                integers("2,", 0, 1),
                                "indices.npy",
                                integers("1,", 0),
                                "data.npy",
                                integers("1, 2, 2", 5, 0, 6, 7));
                    default -> Map.of("indptr.npy", integers("3,", 0, 1, 3), "indices.npy", integers("3,", 1, 0, 1));
                });
        return arrays;
    }

    private Sample with(String layout, String name, byte[] array) throws IOException {
        Map<String, byte[]> arrays = arrays(layout);
        arrays.put(name + ".npy", array);
        return sample(arrays);
    }

    private Sample sample(Map<String, byte[]> arrays) throws IOException {
        return new Sample(folder, zip(arrays));
    }

    static byte[] zip(Map<String, byte[]> arrays) throws IOException {
        return Packing.zip(arrays, ZipEntry.STORED, Zip64Mode.Never);
    }

    private static List<String> positions(Stream<String> entries) {
        return entries.map(entry -> entry.substring(0, entry.indexOf('=')))
                .sorted()
                .toList();
    }

    static byte[] integers(String shape, long... items) {
        return npy(">i8", false, shape, bytesOf(items));
    }

    private static byte[] fortran(String shape, long... items) {
        return npy(">i8", true, shape, bytesOf(items));
    }

    private static byte[] bytesOf(long[] items) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * items.length);
        bytes.asLongBuffer().put(items);
        return bytes.array();
    }

    static byte[] npy(String dtype, boolean fortranOrder, String shape, byte[] items) {
        String header = "{'descr': '" + dtype + "', 'fortran_order': " + (fortranOrder ? "True" : "False")
                + ", 'shape': (" + shape + "), }\n";
        String start = "\223NUMPY\1\0" + (char) header.length() + "\0" + header;
        return Packing.join(start.getBytes(StandardCharsets.ISO_8859_1), items);
    }
}
