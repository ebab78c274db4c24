package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmshTest {
    private static final String OLD = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            4
            30 0 0 0
            10 1 0 0
            20 0 1 0
            99 1 1 0
            $EndNodes
            $Elements
            2
            1 1 2 0 1 10 20
            2 2 2 0 1 10 20 30
            $EndElements
            """;

    @TempDir
    Path folder;

    private LayoutChecks checks() {
        return new LayoutChecks(folder, "gmsh");
    }

    @Test
    void nodesKeepTheirTagsEvenInNoElement() throws IOException {
        TextFiles.Reading mesh = checks().read(OLD);
        assertThat(mesh.ids()).containsExactly("10", "20", "30", "99");
        assertThat(mesh.edges()).containsOnly("20>10", "30>10", "30>20");
        assertThat(checks().read(OLD.replace("Nodes", "ParametricNodes"))).isEqualTo(mesh);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRandomMeshComesBack(boolean inBlocks) throws IOException {
        Random random = new Random(41);
        for (int round = 0; round < 8; round++) {
            long[] tags = random.longs(1, 50L << (5 * round))
                    .distinct()
                    .limit(20)
                    .sorted()
                    .toArray();
            StringBuilder text = new StringBuilder("$MeshFormat\n" + (inBlocks ? "4.1" : "2.2") + " 0 8\n")
                    .append("$EndMeshFormat\n$Own\n$Nodes\n$EndOwn\n$Nodes\n" + (inBlocks ? "20 20 1 1\n" : "20\n"));
            for (int node = tags.length - 1; node >= 0; node--) {
                text.append(inBlocks ? "1 1 1 1\n" + tags[node] + "\n0 0 0 0.5\n" : tags[node] + " 0 0 0\n");
            }
            text.append("$EndNodes\n$Elements\n" + (inBlocks ? "6 6 1 6\n" : "6\n"));
            Set<String> pairs = new TreeSet<>();
            for (int element = 1; element <= 6; element++) {
                int type = 1 + random.nextInt(5);
                text.append(inBlocks ? "2 1 " + type + " 1\n" + element : element + " " + type + " 3 7 7 1");
                int[] nodes =
                        random.ints(List.of(2, 3, 4, 4, 8).get(type - 1), 0, 20).toArray();
                for (int row : nodes) {
                    text.append(" " + tags[row]);
                    Arrays.stream(nodes).filter(node -> node < row).forEach(node -> pairs.add(row + "," + node));
                }
                text.append('\n');
            }
            checks().assertReads(text + "$EndElements\n", 20, List.copyOf(pairs));
            if (round == 0) {
                checks().assertMutantsLoadOrAreRefused(text + "$EndElements\n");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.2 0 8, 4.1 1 8, binary Gmsh mesh; convert it with 'gmsh",
        "2.2 0 8, 4 0 8, version '4'; convert it with 'gmsh",
        "$MeshFormat, $NOD, version 1",
        "$EndElements, '', cut off in its section '$Elements'",
        "Elements, Other, without the $Elements",
        "10 20 30, 10 20 31, 'line 14: an element has the node 31'",
        "2 2 2 0, 2 1 2 0, 'has 3 nodes, and an earlier one 2'",
        "99 1, 30 1, tag is repeated",
        "/4/, /4000000000000/, fewer lines than declared",
        "/2/, /1/, more elements than declared"
    })
    void refusesWithTheCause(String right, String wrong, String cause) throws IOException {
        checks().sample(OLD.replace(right.replace('/', '\n'), wrong.replace('/', '\n')))
                .assertRefused(cause);
    }

    @Test
    void refusesAnElementBeyondTheLimit() throws IOException {
        checks().sample(OLD.replace("10 20 30", "10 ".repeat(10_001))).assertRefused("limit of 10000");
    }
}
