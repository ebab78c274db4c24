package io.gridrcm.coordinator.internal.operands;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The own ids of a matrix under the data root. They stay on a node, which is asked for a few at a time. */
record RootNames(Attempt grid, RootFiles files, int rows, int base) implements VertexNames {
    @Override
    public boolean areOwn() {
        return true;
    }

    @Override
    public int vertexOf(String name) {
        return ((Outcome.Found) RootFileTasks.ask(grid, new FileTask.FindVertex(files, name))).vertex();
    }

    @Override
    public List<String> namesOf(int[] vertices) throws IOException {
        StringBuilder lines = new StringBuilder();
        list(vertices, lines::append);
        return lines.toString().lines().toList();
    }

    @Override
    public void list(int[] vertices, Pieces lines) throws IOException {
        int done = 0;
        int skipped = 0;
        while (done < vertices.length) {
            Ints rest = Ints.wrap(Arrays.copyOfRange(vertices, done, vertices.length));
            String piece =
                    ((Outcome.Ids) RootFileTasks.ask(grid, new FileTask.ListIds(files, rows, rest, skipped))).lines();
            lines.append(piece);
            int ended =
                    (int) piece.chars().filter(character -> character == '\n').count();
            done += ended;
            skipped = (ended == 0 ? skipped : 0) + piece.length() - (piece.lastIndexOf('\n') + 1);
        }
    }
}
