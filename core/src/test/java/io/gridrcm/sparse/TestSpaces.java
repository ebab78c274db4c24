package io.gridrcm.sparse;

import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.threads.internal.Grain;
import java.util.Random;

/** Workspaces on threads, with sizes so small that a few entries take the threaded and paged paths. */
public final class TestSpaces {
    private TestSpaces() {}

    public static Workspace tiny(Random random) {
        Grain grain = new Grain(1 + random.nextInt(60), 1 + random.nextInt(60));
        return Workspaces.access().over(new ThreadedBackend(1 + random.nextInt(4), grain, Long.MAX_VALUE));
    }
}
