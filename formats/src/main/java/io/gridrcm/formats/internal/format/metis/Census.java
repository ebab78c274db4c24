package io.gridrcm.formats.internal.format.metis;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.Opening;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over the adjacency lines finds, up to the first fault. It also notes the vertex at which each block
 * starts, so that later passes can share the blocks among threads.
 */
public final class Census extends AdjacencyParser {
    /** Room for a vertex with two million neighbours. */
    public static final int MAX_LINE_BYTES = 1 << 24;

    final TextBody body;
    private final List<Integer> firstVertexOfBlock = new ArrayList<>();
    private final long[] earlyNeighbours = new long[Long.SIZE]; // the first 64 vertices' adjacency, as bits
    private long neighbours;
    private long imbalance; // the sum of a hash of each edge, added from one side and subtracted from the other
    private boolean loops;
    private long lastLine;
    private @Nullable BadInputException fault;

    private Census(GraphHeader header, TextBody body) {
        super(header);
        this.body = body;
    }

    public static Census take(GraphHeader header, Opening opening, int blockBytes) throws IOException {
        Census census = new Census(header, opening.rest(blockBytes, MAX_LINE_BYTES));
        try {
            census.lastLine = census.body.parseInOrder(census);
        } catch (BadInputException e) {
            census.fault = e;
        }
        return census;
    }

    @Override
    public void parse(TextBlock text) throws IOException {
        firstVertexOfBlock.add(vertex);
        super.parse(text);
    }

    @Override
    void neighbour(int neighbour, TextBlock text) throws BadContentException {
        if (header.weighted()) {
            text.requireNumber();
        }
        neighbours++;
        loops |= neighbour == vertex;
        long edge = ((long) Math.min(vertex, neighbour) << 32 | Math.max(vertex, neighbour)) * 0x9e3779b97f4a7c15L;
        imbalance += Integer.signum(neighbour - vertex) * (edge ^ (edge >>> 29)) * (edge | 1);
        if ((vertex | neighbour) < Long.SIZE) {
            earlyNeighbours[vertex] |= 1L << neighbour;
        }
    }

    /** Whether a line could not be read. */
    public boolean hasBadLine() {
        return fault != null;
    }

    /** Whether every vertex has its line. Editors strip the blank ones at the end, which whole lists make up for. */
    public boolean isComplete() {
        return vertex == header.vertices() || (listsEachEdgeTwice() && vertex >= header.vertices() / 2);
    }

    /** Whether the lines list the declared edges, of which there are some, each from both sides. */
    public boolean listsEachEdgeTwice() {
        return neighbours > 0 && matchesEdgeCount() && !isOneSided();
    }

    /** Whether the lines mirror each other, or else list as many edges as declared, once or twice. */
    public boolean agreesWithHeader() {
        return (neighbours > 0 && !isOneSided()) || (!loops && (matchesEdgeCount() || neighbours == header.edges()));
    }

    public boolean hasLoops() {
        return loops;
    }

    /** Whether the first lines list each other as only the start of a graph would. */
    public boolean startsMirrored() {
        int early = Math.min(vertex, Long.SIZE);
        int pairs = 0;
        for (int u = 0; u < early; u++) {
            for (int v = 0; v < u; v++) {
                long listings = (earlyNeighbours[u] >>> v & 1) + (earlyNeighbours[v] >>> u & 1);
                if (listings == 1) {
                    return false;
                }
                pairs += (int) listings / 2;
            }
        }
        return pairs >= 2 && !loops;
    }

    /** Why the file is no whole graph, or null if it is one. */
    public @Nullable BadInputException fault() {
        if (fault != null || isComplete()) {
            return fault;
        }
        return new BadInputException(
                body.content().name(),
                lastLine,
                "the file is cut off after " + vertex + " of " + header.vertices() + " adjacency lines");
    }

    boolean isOneSided() {
        return imbalance != 0;
    }

    boolean matchesEdgeCount() {
        return neighbours % 2 == 0 && neighbours / 2 == header.edges();
    }

    long neighbours() {
        return neighbours;
    }

    int firstVertexOf(TextBlock block) {
        if (block.ordinal() >= firstVertexOfBlock.size()) {
            throw body.changed();
        }
        return firstVertexOfBlock.get((int) block.ordinal());
    }
}
