package io.gridrcm.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextMutationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%%MatrixMarket matrix coordinate real symmetric\n% note\n4 4 3\n2 1 1.5\n3 3 0\n4 2 -1D+2\n",
                "%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 1\n0 0\n",
                "4 4 3\n1 2 1\n2 3 1\n4 1 1\n",
                "% graph\n5 3\n2 3\n1\n1 5\n\n3\n",
                "3 2 111 2\n1 2 3 2 0.5\n1 2 3 1 0.5 3 7\n1 2 3 2 7\n",
                "# edges\n4 3\n10\t20\n20\t5000000000\n7\t10\n",
                "Title\nsource;target;weight\n\"a;b\";c;0,5\nc;\"d \"\"e\"\"\";2\n"
            })
    void everyMutantLoadsOrIsRefused(String valid) throws IOException {
        Mutants mutants = new Mutants(valid.hashCode());
        ReadOptions detecting = ReadOptions.defaults();
        byte[] bytes = valid.getBytes(StandardCharsets.UTF_8);
        mutants.assertLoadOrAreRefused(bytes, 400, folder.resolve("a"), detecting);
        mutants.assertLoadOrAreRefused(
                bytes,
                100,
                folder.resolve("a.graph"),
                detecting.withDropZeros(true).withBlockBytes(8));
        for (String format : List.of("matrix-market", "metis", "edge-list")) {
            mutants.assertLoadOrAreRefused(bytes, 50, folder.resolve("a"), detecting.withFormat(format));
        }
    }
}
