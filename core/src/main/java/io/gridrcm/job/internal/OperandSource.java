package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.MatrixSource;
import java.io.IOException;
import java.util.List;

/**
 * An operand where it lies: in files of this process, or under the nodes' data root. A list is a matrix of one column.
 */
public interface OperandSource {
    /** A matrix's field and symmetry may be only the declared ones until its values have been asked for. */
    Header header();

    /** The first call for values may take a pass over the files. */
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
