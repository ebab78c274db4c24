package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The tuned sweep, which finishes each level before the next.
 *
 * <p>A narrow level is walked in place. A wide one is cut into spans of parents, one for each thread, whose children
 * are labelled in span order, so the result is that of one thread.
 *
 * <p><b>A graph that fits the cache is walked throughout:</b> it has no misses to overlap, and handing a span over
 * takes about as long as walking it. Only its widest levels may be left to a {@link ParentFinder}.
 *
 * <p><b>Early finish:</b> once every vertex has a label, the lists not yet scanned hold nothing new. In a graph of few
 * levels, that is most of them.
 *
 * <p><b>A sweep that cannot win skips the sort:</b> past the bandwidth to match, only the depth and the far vertex
 * still matter, and neither depends on the order within a level.
 */
final class LevelSweep extends ComponentSweep {
    /** What a parent costs besides its list, in entries. */
    private static final int WORK_PER_PARENT = 8;

    /** A level of more than this share of the vertices may pay for listing the unvisited ones. */
    private static final int WIDE_LEVEL = 8;
    /** That is tried once there are fewer than this many for each of its own. */
    private static final int FEW_LEFT = 3;

    /** Each thread's visited set takes a byte a vertex. Together they may take this many, and a byte an entry. */
    private static final int SPARE_BYTES_PER_VERTEX = 8;

    private final VertexSet visited;
    private final Tuning tuning;
    private final int threads;
    private final IntConsumer onLabels;

    private final @Nullable ConsecutiveTwins twins;
    private final ChildFinder finder;
    private final LevelWalker walker;
    private final boolean cached;
    private final int shortestSpan;
    private final List<SpanScanner> scanners = new ArrayList<>(); // started when a level first needs them

    private @Nullable ParentFinder bottomUp;
    private int sizeBound;
    private int sortUpToBandwidth;

    /** Tells {@code onLabels} now and then how many labels a long sweep has given. */
    LevelSweep(Adjacency graph, VertexSet visited, int threads, Tuning tuning, IntConsumer onLabels) {
        super(graph);
        long meanDegree = graph.entries() / Math.max(1, graph.lists());

        this.visited = visited;
        this.tuning = tuning;
        this.threads = (int) Math.min(threads, SPARE_BYTES_PER_VERTEX + meanDegree);
        this.onLabels = onLabels;

        cached = tuning.caches(graph);
        twins = !cached && meanDegree >= tuning.twinDegree() ? new ConsecutiveTwins(graph) : null;
        finder = new ChildFinder(graph, visited, twins, tuning);
        walker = new LevelWalker(graph, visited, queue, tuning);
        shortestSpan = (int) Math.max(1, tuning.workPerThread() / (meanDegree + WORK_PER_PARENT));
    }

    @Override
    void run(int root, int sizeBound, int sortUpToBandwidth) {
        begin(root, sizeBound, sortUpToBandwidth);
        finish();
    }

    /** Labels the root of a {@link #run}. */
    void begin(int root, int sizeBound, int sortUpToBandwidth) {
        this.sizeBound = sizeBound;
        this.sortUpToBandwidth = sortUpToBandwidth;
        queue[0] = root;
        visited.add(root);
        size = 1;
        lastLevelStart = 0;
        depth = 0;
        width = 1;
        bandwidth = 0;
    }

    void sortAtMostUpTo(int bandwidth) {
        sortUpToBandwidth = Math.min(sortUpToBandwidth, bandwidth);
    }

    /** Labels levels until that many more vertices have a label, and returns whether the sweep ended before. */
    boolean advance(int labels) {
        for (int before = size; size - before < labels; depth++) {
            int levelEnd = size;
            if (size < sizeBound) {
                labelChildren(lastLevelStart, levelEnd);
            }
            if (size == levelEnd) {
                return true;
            }
            lastLevelStart = levelEnd;
            width = Math.max(width, size - levelEnd);
        }
        return false;
    }

    void finish() {
        while (!advance(tuning.progressStep())) {
            onLabels.accept(size);
        }
        for (int k = 0; k < scanners.size(); k++) {
            scanners.get(k).forget(size);
        }
    }

    @Override
    public void close() {
        scanners.forEach(SpanScanner::close);
    }

    private void labelChildren(int from, int to) {
        int parents = to - from;
        if (!cached && parents > tuning.narrowLevel()) {
            for (int head = from; head < to && size < sizeBound; ) {
                head = scanRound(head, to);
            }
        } else if (!cached || parents <= graph.lists() / WIDE_LEVEL || !labelBottomUp(from, to)) {
            walk(from, to);
        }
    }

    private void walk(int from, int to) {
        if (bandwidth <= sortUpToBandwidth) {
            size = walker.label(from, to, size);
            bandwidth = Math.max(bandwidth, walker.bandwidth());
        } else {
            size = walker.append(from, to, size);
        }
    }

    /** Does nothing and returns false where a walk is quicker. */
    private boolean labelBottomUp(int from, int to) {
        int left = sizeBound - to;
        if (left / FEW_LEFT >= to - from) {
            return false;
        }
        if (bottomUp == null) {
            bottomUp = new ParentFinder(graph, visited, queue);
        }
        if (!bottomUp.paysAfter(from, to, left)) {
            return false;
        }
        if (bandwidth <= sortUpToBandwidth) {
            size = bottomUp.labelLevel(from, to);
            bandwidth = Math.max(bandwidth, bottomUp.bandwidth());
        } else {
            size = bottomUp.appendLevel(to);
        }
        return true;
    }

    /** Labels the children of one span of parents for each thread, and returns the first parent that is left. */
    private int scanRound(int from, int levelEnd) {
        int spans = Math.max(1, Math.min(threads, (levelEnd - from) / shortestSpan));
        int parents = (int) Math.min(levelEnd - from, (long) spans * tuning.longestSpan());
        boolean sorted = bandwidth <= sortUpToBandwidth;
        for (int span = 1; span < spans; span++) {
            scanner(span).offer(from + cut(parents, span, spans), from + cut(parents, span + 1, spans), size, sorted);
        }
        for (int span = 0; span < spans; span++) {
            ChildFinder scanned = span == 0 ? null : scanner(span).collect();
            if (scanned != null) {
                labelUnvisited(scanned, sorted);
            } else {
                finder.find(queue, from + cut(parents, span, spans), from + cut(parents, span + 1, spans), sorted);
                labelAll(finder, sorted);
            }
        }
        return from + parents;
    }

    private static int cut(int parents, int span, int spans) {
        return (int) ((long) parents * span / spans);
    }

    private SpanScanner scanner(int span) {
        if (scanners.size() < span) {
            scanners.add(new SpanScanner(graph, queue, twins, tuning));
        }
        return scanners.get(span - 1);
    }

    private void labelAll(ChildFinder found, boolean sorted) {
        System.arraycopy(found.children(), 0, queue, size, found.count());
        if (sorted) {
            int widest = bandwidth;
            for (int k = 0; k < found.count(); k++) {
                widest = Math.max(widest, size + k - found.parentLabel(k));
            }
            bandwidth = widest;
        }
        size += found.count();
    }

    private void labelUnvisited(ChildFinder found, boolean sorted) {
        int[] children = found.children();
        int widest = bandwidth;
        int tail = size;
        for (int k = 0; k < found.count(); k++) {
            int child = children[k];
            queue[tail] = child;
            tail += visited.absent(child);
            visited.add(child);
            if (sorted) {
                // After a dropped child this measures the last label against a later parent, which is never the widest.
                widest = Math.max(widest, tail - 1 - found.parentLabel(k));
            }
        }
        size = tail;
        bandwidth = widest;
    }
}
