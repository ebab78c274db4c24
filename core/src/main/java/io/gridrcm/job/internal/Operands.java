package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.source.EdgeSource;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.LoadedGraph;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A job's inputs, wherever they lie, and the workspace that they load into.
 *
 * @param sources in the kind's order
 */
public record Operands(Workspace space, Map<Operand, ? extends OperandSource> sources, VertexNames vertexNames) {
    /** The headers of those operands. */
    public static Map<Operand, Header> headersOf(Map<Operand, ? extends OperandSource> sources) {
        Map<Operand, Header> headers = new LinkedHashMap<>();
        sources.forEach((operand, source) -> headers.put(operand, source.header()));
        return headers;
    }

    /** A matrix's field and symmetry may be only the declared ones until it is loaded. */
    public Header header(Operand operand) {
        return source(operand).header();
    }

    public Matrix matrix(Operand operand, Duplicates duplicates) throws IOException {
        return load(operand, View.MATRIX, duplicates);
    }

    public Matrix load(Operand operand, View view, Duplicates duplicates) throws IOException {
        return Workspaces.load(space, source(operand).entries(view), duplicates);
    }

    /** Loads a view of edges. Loops that are not needed may be left out, which makes dropping them free. */
    public Matrix loadEdges(Operand operand, View view, Duplicates duplicates, boolean needsLoops) throws IOException {
        MatrixSource entries = source(operand).entries(view);
        boolean whole = Workspaces.onlyShard(space) != null;
        return Workspaces.load(space, whole ? new EdgeSource(entries, needsLoops) : entries, duplicates);
    }

    /** Loads the graph of a square matrix's pattern. */
    public LoadedGraph graph(Operand operand) throws IOException {
        return Workspaces.access().loadGraph(space, source(operand).entries(View.PATTERN));
    }

    /** Loads the weights of a METIS graph's edges or vertices, if it has any. Those of parallel edges add up. */
    public Optional<Matrix> weights(Operand operand, Weighted what) throws IOException {
        View view = what == Weighted.EDGES ? View.EDGE_WEIGHTS : View.VERTEX_WEIGHTS;
        return header(operand).weighs(what) ? Optional.of(load(operand, view, Duplicates.SUM)) : Optional.empty();
    }

    /** Loads a list, with vertices numbered from 0. */
    public Vector list(Operand operand) throws IOException {
        return Workspaces.loadList(space, source(operand).entries(View.MATRIX));
    }

    /** Finds a vertex of the first matrix by the user's name for it, or refuses it in that parameter's name. */
    public int vertex(String parameter, String name) throws IOException {
        return vertexNames.find(parameter, name);
    }

    /** The user's names for a few vertices. */
    public List<String> names(int[] vertices) throws IOException {
        return vertexNames.namesOf(vertices);
    }

    String format() {
        return sources.values().iterator().next().format();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (OperandSource source : sources.values()) {
            warnings.addAll(source.warnings());
        }
        return warnings;
    }

    private OperandSource source(Operand operand) {
        return Objects.requireNonNull(sources.get(operand), operand.name());
    }
}
