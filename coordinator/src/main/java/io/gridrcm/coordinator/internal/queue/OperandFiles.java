package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.sparse.Workspace;
import java.io.Closeable;
import java.util.List;
import java.util.Map;

/** A job's operands, wherever they lie. */
interface OperandFiles extends Closeable {
    /** As the files declare them. */
    Map<Operand, Header> headers();

    /** What each node must keep free for the files' own ids. */
    long idBytesOnNodes();

    Operands into(Workspace space);

    /** What the user should know about how the files were read. */
    List<String> warnings();
}
