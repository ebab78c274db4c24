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
 * <p><b>A graph that fits the cache is walked throughout:</b> it has no misses to overlap, and its whole sweep takes
 * about as long as starting and joining a thread. In the cache that the cores share, short lists are walked too, until
 * a level is wide enough for two threads.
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

    /** The cache that the cores share is about this many times a core's own. */
    private static final int SHARED_CACHE = 16;
    /** An entry there is this much cheaper than one in memory, so it takes as many more to pay for a hand-over. */
    private static final int COST_OF_A_MISS = 8;
    /** Each thread's visited set takes a byte a vertex. Together they may take this many, and a byte an entry. */
    private static final int SPARE_BYTES_PER_VERTEX = 8;

    private final VertexSet visited;
    private final Tuning tuning;
    private final int threads;
    private final IntConsumer onLabels;

    private final @Nullable ConsecutiveTwins twins;
    private final ChildFinder finder;
    private final boolean near; // whether the graph fits the shared cache
    private final int widestWalk;
    private final int shortestSpan;
    private final List<SpanScanner> scanners = new ArrayList<>(); // started when a level first needs them

    private int sortUpToBandwidth;

    /** Tells {@code onLabels} now and then how many labels a long sweep has given. */
    LevelSweep(Adjacency graph, VertexSet visited, int threads, Tuning tuning, IntConsumer onLabels) {
        super(graph);
        long meanDegree = graph.entries() / Math.max(1, graph.lists());
        boolean cached = graph.entries() + graph.lists() <= tuning.cachedInts();

        this.visited = visited;
        this.tuning = tuning;
        this.threads = cached ? 1 : (int) Math.min(threads, SPARE_BYTES_PER_VERTEX + meanDegree);
        this.onLabels = onLabels;

        twins = meanDegree >= tuning.twinDegree() ? new ConsecutiveTwins(graph) : null;
        finder = new ChildFinder(graph, visited, twins, tuning);
        near = graph.entries() + graph.lists() <= (long) SHARED_CACHE * tuning.cachedInts();
        long worthAThread = (long) tuning.workPerThread() * (near ? COST_OF_A_MISS : 1);
        shortestSpan = (int) Math.max(1, worthAThread / (meanDegree + WORK_PER_PARENT));
        int tooNarrowToShare = near && meanDegree <= WORK_PER_PARENT ? 2 * shortestSpan - 1 : 0;
        widestWalk = cached ? Integer.MAX_VALUE : Math.max(tuning.narrowLevel(), tooNarrowToShare);
    }

    @Override
    void run(int root, int sizeBound, int sortUpToBandwidth) {
        this.sortUpToBandwidth = sortUpToBandwidth;
        queue[0] = root;
        visited.add(root);
        size = 1;
        depth = 0;
        width = 1;
        bandwidth = 0;
        int levelStart = 0;
        int reported = 0;
        while (true) {
            int levelEnd = size;
            int head = levelEnd - levelStart <= widestWalk ? walk(levelStart, levelEnd) : levelStart;
            while (head < levelEnd && size < sizeBound) {
                head = scanRound(head, levelEnd);
            }
            if (size == levelEnd) {
                break;
            }
            levelStart = levelEnd;
            depth++;
            width = Math.max(width, size - levelEnd);
            if (size - reported >= tuning.progressStep()) {
                reported = size;
                onLabels.accept(size);
            }
        }
        lastLevelStart = levelStart;
        for (int k = 0; k < scanners.size(); k++) {
            scanners.get(k).forget(size);
        }
    }

    @Override
    public void close() {
        scanners.forEach(SpanScanner::close);
    }

    /** Labels the children of one parent after another, and returns where it stopped: at {@code to}, or at a hub. */
    private int walk(int from, int to) {
        int tail = size;
        int head = from;
        int widest = bandwidth;
        for (; head < to; head++) {
            int parent = queue[head];
            int start = graph.start(parent);
            int end = graph.end(parent);
            if (end - start > tuning.smallFamily()) {
                break;
            }
            int[] page = graph.page(parent);
            int first = tail;
            tail = near ? appendByCounting(page, start, end, tail) : appendByTesting(page, start, end, tail);
            if (widest <= sortUpToBandwidth) {
                for (int at = first + 1; at < tail; at++) {
                    insertByDegree(queue[at], first, at);
                }
                widest = Math.max(widest, tail - 1 - head);
            }
        }
        bandwidth = widest;
        size = tail;
        return head;
    }

    /** Appends a list's unvisited vertices with no branch to mispredict, and returns the queue's new end. */
    private int appendByCounting(int[] page, int start, int end, int tail) {
        for (int k = start; k < end; k++) {
            int neighbour = page[k];
            queue[tail] = neighbour;
            tail += visited.absent(neighbour);
            visited.add(neighbour);
        }
        return tail;
    }

    /** The same where loads go to memory. A branch lets the processor run on past a miss. */
    private int appendByTesting(int[] page, int start, int end, int tail) {
        for (int k = start; k < end; k++) {
            int neighbour = page[k];
            if (!visited.contains(neighbour)) {
                visited.add(neighbour);
                queue[tail++] = neighbour;
            }
        }
        return tail;
    }

    private void insertByDegree(int child, int first, int at) {
        int degree = graph.length(child);
        while (at > first && graph.length(queue[at - 1]) > degree) {
            queue[at] = queue[at - 1];
            at--;
        }
        queue[at] = child;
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
