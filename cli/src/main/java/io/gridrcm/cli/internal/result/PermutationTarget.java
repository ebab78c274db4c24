package io.gridrcm.cli.internal.result;

import io.gridrcm.cli.internal.console.StandardOutput;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.ReorderedMatrix;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Vector;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a permutation goes: it is held whole, and each use has it in turn. */
public final class PermutationTarget implements ResultTarget {
    private final List<Use> uses = new ArrayList<>();
    private @Nullable String arrayOfIds;

    /** Returns what the user should know. */
    private interface Use {
        List<String> of(Permutation permutation, VertexIds ids) throws IOException;
    }

    /** Has it listed in a file of that name. */
    public void listIn(String name, OutputStream out, boolean inverse, int base) {
        arrayOfIds = PermutationFile.isNpy(name) && !inverse ? name : null;
        uses.add((permutation, ids) -> {
            try {
                PermutationFile.of(ids, inverse, base).write(permutation, out, name);
            } catch (StandardOutput.ReaderLeftException e) {
                // The other outputs and the summary are still wanted.
            }
            return List.of();
        });
    }

    /**
     * Has the matrix written in its order by this process, first of all. No cell holds a METIS graph's vertex weights.
     */
    public void reorderHere(List<Input> matrix, ReadOptions options, String name, OutputStream out) {
        uses.add(0, (permutation, ids) -> {
            try (MatrixFile file = MatrixFile.open(matrix, options)) {
                return ReorderedMatrix.write(file, permutation, out, name);
            }
        });
    }

    @Override
    public boolean checksIds() {
        return arrayOfIds != null;
    }

    @Override
    public void check(VertexIds ids) {
        if (arrayOfIds != null) {
            PermutationFile.of(ids, false, 0).checkName(arrayOfIds);
        }
    }

    /** An order of the columns may have another length than the rows. */
    @Override
    public List<String> write(Result result, Report report, FileOperands files, Listener listener) throws IOException {
        Vector newOfOld = ((Result.OfPermutation) result).newOfOld();
        int length = newOfOld.length();
        return use(
                Permutation.wrapNewOfOld(Result.OfPermutation.stretchOf(newOfOld, 0, length)),
                files.ids().areOwn() ? files.ids() : VertexIds.numbered(length));
    }

    /** The inverse lists positions even if the file has ids of its own, which then take a second list. */
    @Override
    public List<String> fetch(StoredResults job, Listener listener) throws IOException {
        int length = (int) job.report().whole(job.report().has("columns") ? "columns" : "rows");
        long bytes = (long) length * Integer.BYTES;
        Permutation permutation =
                job.fetch(Result.PERMUTATION + "?inverse=true&format=npy", bytes, list -> positionsIn(list, length));
        return use(
                permutation,
                job.job().listsOwnIds()
                        ? job.fetch(Result.PERMUTATION, 2 * bytes, list -> idsIn(list, permutation))
                        : VertexIds.numbered(length));
    }

    private List<String> use(Permutation permutation, VertexIds ids) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Use use : uses) {
            warnings.addAll(use.of(permutation, ids));
        }
        return warnings;
    }

    private static Permutation positionsIn(Path list, int length) throws IOException {
        try {
            return PermutationFile.of(VertexIds.numbered(length), true, 0).read(list);
        } catch (BadInputException e) {
            throw notWhole(length);
        }
    }

    /** Finds each vertex's id, from a list that holds the id at each position. */
    private static VertexIds idsIn(Path list, Permutation permutation) throws IOException {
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

    private static EOFException notWhole(int length) {
        return new EOFException("the download is no whole permutation of " + length + " rows");
    }
}
