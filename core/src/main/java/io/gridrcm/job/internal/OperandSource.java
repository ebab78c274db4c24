package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.source.MatrixSource;
import java.io.IOException;
import java.util.List;

/**
 * An operand where it lies: in files of this process, or under the nodes' data root. A list is a matrix of one column.
 */
public interface OperandSource {
    /**
     * A matrix's field and symmetry are the declared ones until its values are asked for. From then until they are
     * loaded, this may take a pass over the files.
     */
    Header header();

    MatrixSource entries(View view) throws IOException;

    /** The name of a matrix's file format. */
    default String format() {
        return "list";
    }

    /** What the user should know about how the files were read, a line each. Loading may add to it. */
    default List<String> warnings() {
        return List.of();
    }
}
