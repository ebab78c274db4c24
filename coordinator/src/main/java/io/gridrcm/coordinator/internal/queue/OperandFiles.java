package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.formats.internal.operand.SourcedOperands;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import java.io.Closeable;
import java.util.List;
import java.util.Map;

/** A job's operands, wherever they lie. */
interface OperandFiles extends Closeable {
    /** As the files declare them. */
    Map<Operand, Header> headers();

    /** What each node must keep free for the files' own ids. */
    long idBytesOnNodes();

    SourcedOperands.Sources sources();

    /** They may have to ask a node of that grid. */
    VertexNames names(Attempt grid);

    /** What the user should know about how the files were read. */
    List<String> warnings();
}
