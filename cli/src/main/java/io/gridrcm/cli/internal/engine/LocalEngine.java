package io.gridrcm.cli.internal.engine;

import io.gridrcm.job.internal.Report;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;

/** Computes on the threads of this process. */
public final class LocalEngine extends InProcessEngine {
    @Override
    public Report inWorkspace(int threads, Work work) throws IOException {
        try (Workspace space = Workspace.onThreads(threads)) {
            return work.apply(space, null);
        }
    }
}
