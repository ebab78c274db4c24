package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Chooses the grid for a job, and deals its cells to the nodes in proportion to their memory. */
final class Planner {
    /** More cells than this on one node would only add to the vectors that they all keep. */
    private static final int MAX_CELLS_PER_NODE = 4;

    /** The forecast knows nothing of the sorting that larger grids come to wait for. */
    private static final int MOST_SPREAD = 16;

    /** What a node has left, and how many cells it hosts already. */
    record Room(LiveNode node, long freeBytes, int cells) {}

    /** A grid, with the number of its cells on each node that has any. */
    record Placement(GridShape shape, long bytesPerCell, Map<LiveNode, Integer> cells) {}

    private Planner() {}

    /** On the smallest grid that holds the job. */
    static Optional<Placement> place(Demand demand, List<Room> rooms) {
        return shapes(demand, rooms.size())
                .flatMap(shape -> deal(shape, demand.bytesPerCell(shape), rooms).stream())
                .findFirst();
    }

    /** On as many idle nodes as make it fastest by the {@link Forecast}, if that is more cells than it needs. */
    static Placement spread(Demand demand, Placement smallest, List<Room> rooms) {
        // Any other job is read in one place, or by every node in full, or has work that no header foretells.
        boolean foreseeable = demand.shape() == null && demand.readsDataRoot() && demand.idBytes() == 0;
        OptionalLong entries = demand.footprint().sweptEntries();
        if (!foreseeable || entries.isEmpty()) {
            return smallest;
        }
        List<Room> idle = rooms.stream()
                .filter(room -> room.cells() == 0)
                .sorted(Comparator.comparingInt(room -> -room.node().threads()))
                .toList();
        Stream<Placement> larger = IntStream.rangeClosed(
                        smallest.shape().cells() + 1, Math.min(idle.size(), MOST_SPREAD))
                .mapToObj(Planner::squarest)
                .flatMap(shape -> oneEach(shape, demand.bytesPerCell(shape), idle).stream());
        return Stream.concat(Stream.of(smallest), larger)
                .min(Comparator.comparingDouble(
                        plan -> Forecast.nanos(demand.rows(), entries.getAsLong(), plan.shape(), fewestThreads(plan))))
                .orElseThrow();
    }

    private static Optional<Placement> oneEach(GridShape shape, long bytesPerCell, List<Room> rooms) {
        Map<LiveNode, Integer> cells = new LinkedHashMap<>();
        rooms.stream()
                .filter(room -> room.freeBytes() >= bytesPerCell)
                .limit(shape.cells())
                .forEach(room -> cells.put(room.node(), 1));
        return cells.size() < shape.cells() ? Optional.empty() : Optional.of(new Placement(shape, bytesPerCell, cells));
    }

    private static int fewestThreads(Placement placement) {
        return placement.cells().keySet().stream()
                .mapToInt(LiveNode::threads)
                .min()
                .orElseThrow();
    }

    /** Whether {@link #place} would succeed on nodes with that much free. */
    static boolean fits(Demand demand, long[] freeBytes) {
        return shapes(demand, freeBytes.length).anyMatch(shape -> {
            long bytesPerCell = demand.bytesPerCell(shape);
            return LongStream.of(freeBytes)
                            .map(free -> Math.max(0, free) / bytesPerCell)
                            .sum()
                    >= shape.cells();
        });
    }

    /** Says what the job needs, beside what those nodes have. */
    static String describeShortage(Demand demand, List<LiveNode> nodes) {
        GridShape shape =
                demand.shape() == null ? squarest(Math.min(nodes.size(), GridShape.MAX_CELLS)) : demand.shape();
        long perCell = demand.bytesPerCell(shape);
        long total = nodes.stream().mapToLong(LiveNode::memoryBytes).sum();
        long largest = nodes.stream().mapToLong(LiveNode::memoryBytes).max().orElse(0);
        String oneCell = demand.footprint().needsOneCell();
        if (oneCell != null) {
            return oneCell + ": a matrix of " + demand.rows()
                    + " rows needs about " + Bytes.toText(perCell) + " of memory there, and no node has more than "
                    + Bytes.toText(largest);
        }
        String ids = Bytes.toText(demand.idBytes()) + " on each node";
        if (demand.rows() == 0 && demand.idBytes() > 0) {
            return "the file's vertex ids need more than " + Bytes.toText(demand.idBytes() / 2)
                    + ", so the job asks for " + ids + ", and no node has more than " + Bytes.toText(largest);
        }
        return (demand.isCounted() ? "in all, that" : "a matrix of " + demand.rows() + " rows") + " needs about "
                + Bytes.toText(perCell * shape.cells())
                + " of memory on a "
                + shape + " grid (" + Bytes.toText(perCell) + " a cell)"
                + (demand.idBytes() > 0 ? " plus " + ids + " for its vertex ids" : "") + ", and the cluster has "
                + Bytes.toText(total)
                + " for cells on " + nodes.size()
                + (nodes.size() == 1 ? " node" : " nodes, at most " + Bytes.toText(largest) + " on one");
    }

    private static Stream<GridShape> shapes(Demand demand, int nodes) {
        return demand.shape() != null
                ? Stream.of(demand.shape())
                : IntStream.rangeClosed(1, Math.min(MAX_CELLS_PER_NODE * nodes, GridShape.MAX_CELLS))
                        .mapToObj(Planner::squarest);
    }

    /** It is never taller than wide: with fewer grid rows, fewer cells report each vertex that a sweep reaches. */
    private static GridShape squarest(int cells) {
        int rows = (int) Math.sqrt(cells);
        while (cells % rows != 0) {
            rows--;
        }
        return new GridShape(rows, cells / rows);
    }

    /** Sainte-Laguë's rule: each cell goes to the node with the most memory for {@code 2 * its cells + 1}. */
    private static Optional<Placement> deal(GridShape shape, long bytesPerCell, List<Room> rooms) {
        int[] dealt = new int[rooms.size()];
        Comparator<Integer> byClaim = Comparator.comparingDouble(
                k -> rooms.get(k).node().memoryBytes() / (2.0 * (rooms.get(k).cells() + dealt[k]) + 1));
        for (int cell = 0; cell < shape.cells(); cell++) {
            Optional<Integer> next = IntStream.range(0, dealt.length)
                    .filter(k -> rooms.get(k).freeBytes() / bytesPerCell > dealt[k])
                    .boxed()
                    .max(byClaim);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            dealt[next.get()]++;
        }
        Map<LiveNode, Integer> cells = new LinkedHashMap<>();
        IntStream.range(0, dealt.length)
                .filter(k -> dealt[k] > 0)
                .forEach(k -> cells.put(rooms.get(k).node(), dealt[k]));
        return Optional.of(new Placement(shape, bytesPerCell, cells));
    }
}
