package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.sparse.internal.shard.OpenBlock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Extension;
import org.apache.pekko.actor.typed.ExtensionId;

/**
 * The cells of an actor system that are each a whole grid. A reader in their process fills their open matrices itself,
 * with no routing and no messages. The cell is idle meanwhile, since its next task waits for the reading to end.
 */
public final class LoneCells implements Extension {
    private static final ExtensionId<LoneCells> ID = new ExtensionId<>() {
        @Override
        public LoneCells createExtension(ActorSystem<?> system) {
            return new LoneCells();
        }
    };

    private final Map<AttemptId, IntFunction<OpenBlock>> openMatrices = new ConcurrentHashMap<>();

    private LoneCells() {}

    public static LoneCells of(ActorSystem<?> system) {
        return ID.apply(system);
    }

    /** Takes the cell's open matrices, by name. */
    public void add(AttemptId attempt, IntFunction<OpenBlock> openBlocks) {
        openMatrices.put(attempt, openBlocks);
    }

    public void remove(AttemptId attempt) {
        openMatrices.remove(attempt);
    }

    Optional<MatrixSink> sinkOf(AttemptId attempt, int matrix) {
        return Optional.ofNullable(openMatrices.get(attempt))
                .map(openBlocks -> openBlocks.apply(matrix).unrouted());
    }
}
