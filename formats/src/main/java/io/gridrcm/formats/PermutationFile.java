package io.gridrcm.formats;

import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.vertices.ListReader;
import io.gridrcm.formats.internal.write.matrix.Promised;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.formats.internal.write.publish.Unfinished;
import io.gridrcm.formats.internal.write.vector.ValuesFormat;
import io.gridrcm.formats.internal.write.vector.VertexValues;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How a permutation is listed in a file: as text, an item a line, or as a NumPy {@code .npy} array. The list is
 * {@code oldOfNew}, or {@code newOfOld} when {@code inverse}. Positions and row numbers start at {@code base}, which is
 * 0 or 1. If the vertices have ids of their own, {@code oldOfNew} lists those, whatever the base. A file named
 * {@code .iperm} is always as METIS has it: {@code newOfOld}, from 0. A compression's suffix compresses.
 */
public final class PermutationFile {
    private final VertexIds ids;
    private final boolean inverse;
    private final int base;

    private PermutationFile(VertexIds ids, boolean inverse, int base) {
        this.ids = ids;
        this.inverse = inverse;
        this.base = base;
    }

    public static PermutationFile of(VertexIds ids, boolean inverse, int base) {
        if (base != 0 && base != 1) {
            throw new IllegalArgumentException("base " + base + " is neither 0 nor 1");
        }
        return new PermutationFile(ids, inverse, base);
    }

    /** Whether a file of that name is written as a NumPy array. */
    public static boolean isNpy(String name) {
        return ValuesFormat.named(name) == ValuesFormat.NPY;
    }

    /** Refuses a name that promises another format, such as a matrix's. */
    public static void requireListName(String name) {
        String remedy = switch (Promised.by(name)) {
            case MATRIX_MARKET, MATRIX, MESH -> "; --matrix-out writes the reordered matrix";
            case PICTURE -> "; --spy draws the matrix";
            case JSON -> "; --json prints the report";
            default -> "";
        };
        Promised.LIST.require(name, "a permutation is written as text, .csv or .npy".concat(remedy));
    }

    /** Refuses a name that promises another format, and a {@code .npy} name if the list would hold text labels. */
    public void checkName(String name) {
        requireListName(name);
        if (isNpy(name) && listsIds()) {
            for (int vertex = 0; vertex < ids.size(); vertex++) {
                requireNumber(ids.idOf(vertex), name);
            }
        }
    }

    /** Writes a file in the form that its name asks for. It appears whole or not at all. */
    public void write(Permutation permutation, Path path) throws IOException {
        try (OutputFiles files = new OutputFiles()) {
            write(permutation, files.open(path), path.toString());
            files.commit();
        }
    }

    /** Writes what a file of that name would hold, flushes, and leaves the stream open. */
    public void write(Permutation permutation, OutputStream out, String name) throws IOException {
        if (permutation.size() != ids.size()) {
            throw new IllegalArgumentException(
                    "a permutation of " + permutation.size() + " for " + ids.size() + " rows");
        }
        checkName(name);
        PermutationFile form = ListReader.isMetisInverse(name) ? of(ids, true, 0) : this;
        try (OutputStream stream = Compression.compress(name, out)) {
            ValuesFormat.named(name).write(form.new Items(permutation), stream);
        }
    }

    /**
     * Reads either form, told by its content. Text may also be a table's column under a header, a Matrix Market array,
     * or a Scotch ordering, which has its own direction and base.
     *
     * @throws BadInputException if the list is no permutation of the vertices
     */
    public Permutation read(Path path) throws IOException {
        Unfinished.requireWhole(List.of(Input.of(path)));
        Input input = Input.of(path).rereadable();
        try {
            int[] oldOfNew = new int[ids.size()];
            Operand.Type type = inverse ? Operand.Type.POSITIONS : Operand.Type.PERMUTATION;
            ListReader.read(new Content(input.path(), input.name()), type, ids, base, (old, k) -> oldOfNew[k] = old);
            return Permutation.wrapOldOfNew(oldOfNew);
        } finally {
            input.release();
        }
    }

    private boolean listsIds() {
        return ids.areOwn() && !inverse;
    }

    private static void requireNumber(String id, String name) {
        try {
            if (Long.toString(Long.parseLong(id)).equals(id)) {
                return;
            }
        } catch (NumberFormatException label) {
            // Refused below, like a label that only resembles a number.
        }
        throw new BadInputException(
                name, "a .npy array cannot hold a text label such as " + Printable.quote(id) + "; write text instead");
    }

    private final class Items implements VertexValues {
        private final int[] items;

        Items(Permutation permutation) {
            items = inverse ? permutation.newOfOld() : permutation.oldOfNew();
        }

        @Override
        public Heading heading() {
            return new Heading(items.length, List.of(), Result.Values.VERTICES, base, listsIds());
        }

        @Override
        public void scan(Visitor visitor) throws IOException {
            for (int from = 0; from < items.length; from += heading().stretchAt(from)) {
                double[] values = new double[heading().stretchAt(from)];
                List<String> labels = new ArrayList<>();
                for (int k = 0; k < values.length; k++) {
                    values[k] = items[from + k];
                    if (listsIds()) {
                        labels.add(ids.idOf(items[from + k]));
                    }
                }
                visitor.accept(from, values, List.of(), labels);
            }
        }
    }
}
