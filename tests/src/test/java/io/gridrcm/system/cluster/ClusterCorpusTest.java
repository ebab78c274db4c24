package io.gridrcm.system.cluster;

import io.gridrcm.system.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds a cluster of separate processes to the known results of the {@link Corpus}. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
@ExtendWith(SharedCluster.class)
class ClusterCorpusTest {
    private static final List<String> SHAPES = List.of("2x2", "1x3", "3x2");

    /** Unless this is set, the files take the shapes in turn, which saves minutes. */
    private static final boolean EVERY_SHAPE = Boolean.getBoolean("gridrcm.corpus.everyShape");

    /** The rules differ in which sweep they keep, which does not depend on the grid, so a sample will do. */
    private static final int GEORGE_LIU_EVERY = 5;

    static List<Arguments> orderings() throws IOException {
        List<Named<Corpus.Row>> rows = Corpus.table("expected.tsv").stream()
                .filter(row -> row.getName().startsWith("real/"))
                .toList();
        List<Arguments> orderings = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            for (String shape : EVERY_SHAPE ? SHAPES : List.of(SHAPES.get(k % SHAPES.size()))) {
                orderings.add(Arguments.of(rows.get(k), "auto", shape));
            }
            if (k % GEORGE_LIU_EVERY == 0) {
                orderings.add(Arguments.of(rows.get(k), "george-liu", SHAPES.get(k % SHAPES.size())));
            }
        }
        return orderings;
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void givesTheKnownPermutation(
            Corpus.Row expected, String start, String shape, ProcessCluster cluster, @TempDir Path folder)
            throws IOException, NoSuchAlgorithmException {
        expected.assertOrdered(
                start, List.of("--server", cluster.api().url(), "--grid", shape), folder.resolve("p.txt"));
    }
}
