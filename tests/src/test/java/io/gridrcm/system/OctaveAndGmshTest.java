package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.ReorderedMatrix;
import io.gridrcm.graph.Permutation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Octave and Gmsh write the files. It needs Debian's octave and gmsh, so like the corpus it is left to {@code .ci/run}.
 */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class OctaveAndGmshTest {
    private static final String SAVE = """
            rand('state', 1);
            R = sprand(9, 9, 0.2); C = R * (1 + 2i); B = R > 0; F = full(R); FC = full(C); FB = full(B);
            D = diag(1:9); P = eye(9)(:, [2:9 1]); I = int32(99 * F); S = single(F); s.inner.K = R'; c = {1, F'};
            note = "a\\n# name: R\\n# type: matrix"; f = @(x) R * x; cube = ones(2, 2, 2); span = 1:3;
            save -text all.txt
            names = strsplit('NAMES');
            for k = 1:numel(names)
              [i, j, v] = find(double(eval(names{k})));
              out = fopen(sprintf('%d.mtx', k - 1), 'w');
              fprintf(out, '%%%%MatrixMarket matrix coordinate complex general\\n9 9 %d\\n', numel(v));
              fprintf(out, '%d %d %.17g %.17g\\n', [i j real(v) imag(v)]');
              fclose(out);
            end
            """;

    /** A box of 3 by 3 by 3 hexahedra. */
    private static final String BOX = """
            Point(1) = {0, 0, 0};
            Extrude {1, 0, 0} { Point{1}; Layers{3}; }
            Extrude {0, 1, 0} { Curve{1}; Layers{3}; Recombine; }
            Extrude {0, 0, 1} { Surface{5}; Layers{3}; Recombine; }
            """;

    @TempDir
    Path folder;

    @Test
    void everyMatrixThatOctaveSavesHasTheValuesThatItPrints() throws IOException, InterruptedException {
        List<String> names = List.of("R", "C", "B", "F", "FC", "FB", "D", "P", "I", "S", "s.inner.K", "c{2}");
        Files.writeString(folder.resolve("write.m"), SAVE.replace("NAMES", String.join(" ", names)));
        run("octave-cli", "--quiet", "--norc", "--no-history", "write.m");
        for (int k = 0; k < names.size(); k++) {
            assertThat(entries("all.txt", ReadOptions.defaults().withVariable(names.get(k))))
                    .as(names.get(k))
                    .isNotEmpty()
                    .isEqualTo(entries(k + ".mtx", ReadOptions.defaults()));
        }
    }

    @ParameterizedTest
    @CsvSource({"msh22, 1, 0", "msh22, 2, 1", "msh41, 1, 0", "msh41, 2, 1", "msh41, 3, 0"})
    void aBoxThatGmshMeshesHasTheEdgesOfItsLattice(String format, int order, int parametric)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("box.geo"), BOX + "Mesh.SaveParametric = " + parametric + ";\n");
        run("gmsh", "-3", "box.geo", "-order", "" + order, "-format", format, "-o", "box.msh");
        int nodesAlong = 3 * order + 1;
        int pairsAlong = 3 * (order + 1) * (order + 1) - 2;
        int nodes = nodesAlong * nodesAlong * nodesAlong;
        assertThat(entries("box.msh", ReadOptions.defaults()))
                .hasSize((pairsAlong * pairsAlong * pairsAlong - nodes) / 2);
    }

    /** Each entry as its row, column, real part and imaginary part. */
    private List<List<Double>> entries(String file, ReadOptions options) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (MatrixFile matrix = MatrixFile.open(List.of(Input.of(folder.resolve(file))), options)) {
            ReorderedMatrix.write(matrix, Permutation.identity(matrix.rows()), text, "b.mtx");
        }
        return text.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("%"))
                .skip(1)
                .map(line -> Stream.of((line + " 0").split(" "))
                        .limit(4)
                        .map(Double::valueOf)
                        .toList())
                .toList();
    }

    private void run(String... command) throws IOException, InterruptedException {
        Process tool = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tool.waitFor()).as(output).isZero();
    }
}
