package io.gridrcm.cli.internal.server;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.graph.Permutation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes sense of the lists that a server sends. One that was cut off never passes. */
final class Download {
    private Download() {}

    /** Reads a list of plain numbers from 0, as text or .npy. */
    static Permutation permutation(Path list, int rows, boolean inverse) throws IOException {
        try {
            return PermutationFile.of(VertexIds.numbered(rows), inverse, 0).read(list);
        } catch (BadInputException e) {
            throw notWhole(rows);
        }
    }

    /** Finds each vertex's id, from a list that holds the id at each position. */
    static VertexIds ids(Path list, Permutation permutation) throws IOException {
        List<String> idAt = Files.readAllLines(list);
        if (idAt.size() != permutation.size()) {
            throw notWhole(permutation.size());
        }
        StringBuilder inVertexOrder = new StringBuilder();
        for (int vertex = 0; vertex < idAt.size(); vertex++) {
            inVertexOrder.append(idAt.get(permutation.newOf(vertex))).append('\n');
        }
        return VertexIds.read(new ByteArrayInputStream(inVertexOrder.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static UnavailableException notWhole(int rows) {
        return new UnavailableException("the download is no whole permutation of " + rows + " rows", null);
    }
}
