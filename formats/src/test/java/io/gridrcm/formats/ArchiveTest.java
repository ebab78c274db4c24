package io.gridrcm.formats;

import static io.gridrcm.formats.Packing.join;
import static io.gridrcm.formats.Packing.pack;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final byte[] HEADER = ascii("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n");
    private static final byte[] BODY = ascii("1 2\n3 1\n");
    private static final byte[] MATRIX = join(HEADER, BODY);
    private static final byte[] OTHER = ascii("something else\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {".gz", ".bz2", ".xz", ".zst", ".zip", ".zip64", ".tar", ".tar.gz", ".gz.tar.zip.xz.zip64.zst"})
    void readsThroughEveryLayer(String suffixes) throws IOException {
        assertIsTheMatrix(pack(suffixes, MATRIX));
    }

    @ParameterizedTest
    @ValueSource(strings = {".gz", ".bz2", ".xz", ".zst"})
    void readsConcatenatedStreamsAndRefusesOneThatBarelyStarts(String suffix) throws IOException {
        byte[] whole = join(pack(suffix, HEADER), pack(suffix, new byte[0]), pack(suffix, BODY));
        assertIsTheMatrix(whole);
        assertIsTheMatrix(pack(".gz", whole));
        sample(join(whole, Arrays.copyOf(whole, 5))).assertRefused("data is cut off");
    }

    @Test
    void readsPaddedGzipAndZstdThatStartsWithASkippableFrame() throws IOException {
        assertIsTheMatrix(join(pack(".gz", MATRIX), new byte[100]));
        assertIsTheMatrix(join(new byte[] {0x50, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 7}, pack(".zst", MATRIX)));
    }

    @ParameterizedTest
    @ValueSource(strings = {".gz", ".bz2", ".xz", ".zst", ".zip", ".zip64", ".tar", ".tar.gz", ".zip.gz", ".zip.zip64"})
    void refusesAFileThatLacksItsEnd(String suffixes) throws IOException {
        byte[] whole = pack(suffixes, MATRIX);
        sample(Arrays.copyOf(whole, whole.length - 3)).assertRefused("data is cut off");
    }

    @Test
    void refusesAChangedByteThatOnlyTheChecksumShows() throws IOException {
        byte[] zip = pack(".zip64", MATRIX);
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("1 2\n")] = '3';
        sample(zip).assertRefused("the zip data is damaged (wrong checksum of 'a')");
        byte[] bundle = pack(".gz", Packing.tar(Map.of("a/a.mtx", MATRIX, "a/a_b.mtx", new byte[1 << 18])));
        bundle[bundle.length - 6] ^= 1;
        sample(bundle).assertRefused("the gzip data is damaged (wrong checksum)");
    }

    @ParameterizedTest
    @CsvSource({
        "a/a.mtx, a/A_b.mtx a/a_coord.mtx a/a.txt a/._a.mtx a/B.mtx",
        "a/a.rb, a/a.txt a/a_b.mtx",
        "m.mtx, m_b.mtx m_x.mtx notes.txt __MACOSX/._m.mtx",
        "web.txt, README.txt LICENSE .DS_Store",
        "g/out.g, g/README.g g/meta.g"
    })
    void picksTheMatrixFromAmongItsCompanions(String main, String others) throws IOException {
        Map<String, byte[]> members = new HashMap<>(Map.of(main, MATRIX));
        for (String other : others.split(" ", -1)) {
            members.put(other, OTHER);
        }
        assertIsTheMatrix(pack(".gz", Packing.tar(members)));
        assertIsTheMatrix(Packing.zip(members, ZipEntry.DEFLATED, Zip64Mode.Never));
    }

    @Test
    void refusesAnArchiveOfSeveralMatricesOrOfNone() throws IOException {
        sample(Packing.tar(Map.of("a.mtx", MATRIX, "b.mtx", MATRIX))).assertRefused("matrix: 'a.mtx', 'b.mtx'");
        sample(Packing.tar(Map.of("README", OTHER))).assertRefused("holds no matrix, only 'README'");
        sample(Packing.zip(Map.of(), ZipEntry.STORED, Zip64Mode.Never)).assertRefused("holds no matrix");
    }

    @Test
    void findsTheDirectoryOfALongZipInsideACompression() throws IOException {
        Map<String, byte[]> members = Map.of("README", new byte[9 << 20], "a.mtx", MATRIX);
        byte[] zip = Packing.zip(members, ZipEntry.STORED, Zip64Mode.Never);
        assertIsTheMatrix(zip);
        assertIsTheMatrix(pack(".zst", zip));
    }

    @Test
    void limitsNestingAndTarHeaders() throws IOException {
        assertIsTheMatrix(pack(".gz".repeat(8), MATRIX));
        sample(pack(".gz".repeat(9), MATRIX)).assertRefused("nested deeper than the limit of 8");
        // By hand, since the library takes quadratic time to write such a name.
        byte[] longName = new byte[1 << 20];
        Arrays.fill(longName, (byte) 'a');
        TarArchiveEntry header = new TarArchiveEntry("././@LongLink", TarConstants.LF_GNUTYPE_LONGNAME);
        header.setSize(1 << 19);
        header.writeEntryHeader(longName);
        sample(longName).assertRefused("tar header is longer than the limit");
    }

    @Test
    void limitsExpansion() throws IOException {
        byte[][] pieces = new byte[100][];
        Arrays.fill(pieces, pack(".zst", new byte[1 << 22]));
        pieces[0] = pack(".zst", Packing.tar(Map.of("a/a.mtx", MATRIX)));
        sample(join(pieces)).assertRefused("the zstd data expands past the limit");
    }

    @Test
    void limitsADecodersMemory() throws IOException {
        byte[] frameWithATerabyteWindow = {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd, 0, (byte) 0xf0, 1, 0, 0};
        sample(frameWithATerabyteWindow).assertRefused("needs more memory to unpack than the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {".gz", ".bz2", ".xz", ".zst", ".zip", ".zip64", ".tar", ".zip.zip64"})
    void everyMutantLoadsOrIsRefused(String suffixes) throws IOException {
        new Mutants(1).assertLoadOrAreRefused(pack(suffixes, MATRIX), 200, folder.resolve("a"), ReadOptions.defaults());
    }

    private void assertIsTheMatrix(byte[] file) throws IOException {
        assertThat(sample(file).positions()).containsExactly("0,1", "2,0");
    }

    private Content content(byte[] bytes) throws IOException {
        return new Content(new TextFiles(folder).write("a", bytes).path(), "a");
    }

    private Sample sample(byte[] bytes) throws IOException {
        return new Sample(folder, bytes);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }
}
