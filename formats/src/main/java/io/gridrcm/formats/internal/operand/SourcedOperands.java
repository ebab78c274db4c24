package io.gridrcm.formats.internal.operand;

import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.MatrixSource;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A job's operands, loaded into a workspace from wherever their entries come. */
public record SourcedOperands(Workspace space, Sources sources, VertexNames vertexNames) implements Operands {
    /** Where the entries come from. */
    public interface Sources {
        Header header(Operand operand);

        /** A matrix with its values, or a list as one column. */
        MatrixSource entries(Operand operand) throws IOException;

        MatrixSource pattern(Operand operand);

        /** A matrix {@linkplain FileMatrix#asGraph as a graph}. */
        MatrixSource graph(Operand operand, boolean withValues) throws IOException;

        Optional<MatrixSource> weights(Operand operand, Weighted what);
    }

    @Override
    public Header header(Operand operand) {
        return sources.header(operand);
    }

    @Override
    public Matrix matrix(Operand operand, Duplicates duplicates) throws IOException {
        return Workspaces.load(space, sources.entries(operand), duplicates);
    }

    @Override
    public Matrix pattern(Operand operand) throws IOException {
        return Workspaces.load(space, sources.pattern(operand), Duplicates.SUM);
    }

    @Override
    public Matrix edges(Operand operand) throws IOException {
        return Workspaces.load(space, sources.graph(operand, false), Duplicates.SUM);
    }

    @Override
    public Matrix edgeValues(Operand operand, Duplicates duplicates) throws IOException {
        return Workspaces.load(space, sources.graph(operand, true), duplicates);
    }

    @Override
    public Optional<Matrix> weights(Operand operand, Weighted what) throws IOException {
        return FileWeights.load(space, sources.weights(operand, what));
    }

    @Override
    public Vector list(Operand operand) throws IOException {
        return FileList.load(space, sources.entries(operand));
    }

    @Override
    public int vertex(String parameter, String name) throws IOException {
        return vertexNames.find(parameter, name);
    }

    @Override
    public List<String> names(int[] vertices) throws IOException {
        return vertexNames.namesOf(vertices);
    }
}
