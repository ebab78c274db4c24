package io.gridrcm.formats;

import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.TextIds;
import io.gridrcm.formats.internal.source.Printable;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * What a file calls its vertices. A matrix only numbers its rows. An edge list, a mesh or a table with names may have
 * ids of its own: numbers, whose vertices are in ascending order, or text labels, whose vertices are in order of first
 * appearance. Immutable.
 */
public final class VertexIds {
    private final IdTable numbering;
    private final boolean own;

    VertexIds(IdTable numbering, boolean own) {
        this.numbering = numbering;
        this.own = own;
    }

    /** The rows of a matrix, whose ids are their numbers from 0. */
    public static VertexIds numbered(int rows) {
        return new VertexIds(NumberIds.consecutive(0, rows), false);
    }

    /**
     * Reads what {@link #write} wrote, as a file's own ids, and leaves the stream open.
     *
     * @throws BadInputException if an id is repeated
     */
    public static VertexIds read(InputStream in) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        TextIds labels = new TextIds(IdMemory.unlimited());
        for (String id = lines.readLine(); id != null; id = lines.readLine()) {
            if (!labels.add(id)) {
                throw new BadInputException("the vertex id " + Printable.quote(id) + " is listed twice");
            }
        }
        return new VertexIds(labels, true);
    }

    /** Whether the ids are the file's own, and not just the numbers of its rows. */
    public boolean areOwn() {
        return own;
    }

    public int size() {
        return numbering.size();
    }

    /** The vertex's id, which holds no control character and neither starts nor ends with a space. */
    public String idOf(int vertex) {
        return numbering.idOf(Objects.checkIndex(vertex, size()));
    }

    /** The vertex with that id, or -1 if there is none. */
    public int vertexOf(String id) {
        return numbering.vertexOf(id);
    }

    /** Writes an id a line, in UTF-8 and in the order of the vertices, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        Writer lines = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        for (int vertex = 0; vertex < size(); vertex++) {
            lines.write(numbering.idOf(vertex));
            lines.write('\n');
        }
        lines.flush();
    }
}
