package io.gridrcm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.testing.TestGraph;
import org.junit.jupiter.api.Test;

class BfsTest {
    private final Matrix diamond = Workspace.onThreads(1)
            .matrix(TestGraph.parse(6, "0-1 0-2 1-3 2-3 2-4").toGraph());

    @Test
    void givesNoLevelToAVertexThatItDoesNotReach() {
        assertThat(Bfs.levels(diamond, 1).toArray(-1)).containsExactly(1, 0, 2, 1, 3, -1);
    }

    @Test
    void refusesASourceThatIsNoVertex() {
        assertThatThrownBy(() -> Bfs.levels(diamond, 6)).hasMessageContaining("6");
        assertThatThrownBy(() -> Bfs.levels(diamond, -1)).hasMessageContaining("-1");
    }
}
