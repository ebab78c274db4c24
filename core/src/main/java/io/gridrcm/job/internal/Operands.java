package io.gridrcm.job.internal;

import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A job's inputs, wherever they lie, and the workspace that they load into. */
public interface Operands {
    Workspace space();

    /** A matrix's field and symmetry may be only the declared ones until it is loaded. */
    Header header(Operand operand);

    /** Loads a matrix with its direction, its diagonal, its values and the mirror images that its files imply. */
    Matrix matrix(Operand operand, Duplicates duplicates) throws IOException;

    /** Loads the places of a matrix's entries, each once. No value is read or sent. */
    Matrix pattern(Operand operand) throws IOException;

    /** As {@link #pattern}, without the zeros that only pad a file's blocks. */
    Matrix edges(Operand operand) throws IOException;

    /** Loads those edges with their values, which are 1 where the files have none. */
    Matrix edgeValues(Operand operand, Duplicates duplicates) throws IOException;

    /** Loads the weights of a METIS graph's edges or vertices, if it has any. */
    Optional<Matrix> weights(Operand operand, Weighted what) throws IOException;

    /**
     * Finds a vertex of the first matrix by the user's name for it: its own id, or its number from the job's base.
     *
     * @param parameter names the option in a refusal
     */
    int vertex(String parameter, String name) throws IOException;

    /** The user's names for a few vertices. */
    List<String> names(int[] vertices) throws IOException;

    /** Loads a list, with vertices numbered from 0. One that is not what its {@link Operand.Type} says is refused. */
    Vector list(Operand operand) throws IOException;
}
