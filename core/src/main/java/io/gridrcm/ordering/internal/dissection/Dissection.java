package io.gridrcm.ordering.internal.dissection;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.Partition;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.cut.internal.separator.SeparatorEffort;
import io.gridrcm.cut.internal.separator.Separators;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.threads.internal.Team;
import io.gridrcm.threads.internal.Team.Subtask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * George's nested dissection: a separator goes last, and each component that it leaves is ordered in the same way, down
 * to leaves that a greedy order takes. The dense rows serve as the first separator. Every subgraph owns a range of the
 * order and takes its seed from it, so the threads may run in any sequence. The graph's weights play no part.
 */
public final class Dissection {
    private static final double DENSE = 10; // times the root of the number of vertices

    private final WeightedGraph graph;
    private final CompressedGraph compressed;
    private final DissectionEffort efforts;
    private final Team team;
    private final int[] oldOfNew;
    private final Queue<Subtree> subtrees = new ConcurrentLinkedQueue<>();

    /** A connected part of the merged graph, with each vertex's number there. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Subgraph(WeightedGraph graph, int[] groups, Subtree subtree) {}

    Dissection(WeightedGraph graph, DissectionEffort efforts, Team team) {
        this.graph = graph;
        this.efforts = efforts;
        this.team = team;
        compressed = new CompressedGraph(graph, team);
        oldOfNew = new int[graph.vertices()];
    }

    public static int[] oldOfNew(WeightedGraph graph, Team team) {
        return oldOfNew(graph, Partition.DEFAULT_EFFORT, team);
    }

    static int[] oldOfNew(WeightedGraph graph, int effort, Team team) {
        return new Dissection(graph, DissectionEffort.of(effort), team).order();
    }

    int[] order() {
        team.recurse(this::start, (long) graph.entries() + graph.vertices());
        return oldOfNew;
    }

    /** All that {@link #order} has met, leaves too, in any sequence. */
    List<Subtree> subtrees() {
        return List.copyOf(subtrees);
    }

    /** The largest subgraph is cut first and alone, so that its tries have all threads. */
    private List<Subtask> start() {
        int[] groups = new int[compressed.merged().vertices()];
        Arrays.setAll(groups, group -> group);
        Subgraph all = new Subgraph(compressed.merged(), groups, new Subtree(0, oldOfNew.length, 0));
        List<Subtask> tasks = new ArrayList<>();
        List<Subgraph> large = divide(all, denseRows(), tasks);
        large.sort(Comparator.comparingInt(subgraph -> subgraph.subtree().size()));
        if (!large.isEmpty()) {
            tasks.addAll(dissect(large.remove(large.size() - 1)));
        }
        return withDissections(large, tasks);
    }

    private int[] denseRows() {
        double dense = DENSE * Math.sqrt(graph.vertices());
        int[] side = new int[compressed.merged().vertices()];
        Arrays.setAll(side, group -> graph.degree(compressed.firstMember(group)) > dense ? SEPARATOR : 0);
        return side;
    }

    private List<Subtask> withDissections(List<Subgraph> subgraphs, List<Subtask> tasks) {
        for (Subgraph subgraph : subgraphs) {
            tasks.add(() -> dissect(subgraph));
        }
        return tasks;
    }

    private List<Subtask> dissect(Subgraph subgraph) {
        SeparatorEffort effort = efforts.effortFor(subgraph.groups().length);
        int[] side =
                Separators.find(subgraph.graph(), effort, subgraph.subtree().to(), team);
        if (!contains(side, 0) || !contains(side, 1)) {
            place(subgraph.groups(), subgraph.subtree().from());
            return List.of(() -> orderLeaf(subgraph.subtree()));
        }
        subtrees.add(subgraph.subtree());
        List<Subtask> tasks = new ArrayList<>();
        return withDissections(divide(subgraph, side, tasks), tasks);
    }

    /**
     * Divides a subgraph's range: first the small components, bundled into leaves that join the tasks, then the large
     * ones, which it returns, and last the separator.
     */
    private List<Subgraph> divide(Subgraph subgraph, int[] side, List<Subtask> tasks) {
        List<Subgraph> large = new ArrayList<>();
        int depth = subgraph.subtree().depth() + 1;
        int leafStart = subgraph.subtree().from();
        int front = leafStart;
        int back = placeSeparator(subgraph, side);
        ComponentScan component = new ComponentScan(subgraph.graph(), side);
        while (component.next()) {
            int[] groups = component.gather(subgraph.groups());
            if (groups.length > efforts.leaf()) {
                WeightedGraph part = component.extract();
                Subtree subtree = new Subtree(back - part.totalWeight(), back, depth);
                large.add(new Subgraph(part, groups, subtree));
                back = subtree.from();
            } else {
                front = place(groups, front);
            }
            if (front - leafStart > efforts.leaf() / 2 || (front == back && front > leafStart)) {
                Subtree leaf = new Subtree(leafStart, front, depth);
                tasks.add(() -> orderLeaf(leaf));
                leafStart = front;
            }
        }
        return large;
    }

    /** Returns its first position. */
    private int placeSeparator(Subgraph subgraph, int[] side) {
        int position = subgraph.subtree().to();
        for (int v = 0; v < side.length; v++) {
            if (side[v] == SEPARATOR) {
                position -= subgraph.graph().vertexWeights[v];
                compressed.place(subgraph.groups()[v], oldOfNew, position);
            }
        }
        return position;
    }

    private int place(int[] groups, int from) {
        int position = from;
        for (int group : groups) {
            position = compressed.place(group, oldOfNew, position);
        }
        return position;
    }

    private List<Subtask> orderLeaf(Subtree leaf) {
        subtrees.add(leaf);
        HaloGraph halo = HaloGraph.of(graph, oldOfNew, leaf);
        halo.place(halo.greedyOrder(Score.DEGREE, team::checkpoint), oldOfNew, leaf.from());
        return List.of();
    }

    private static boolean contains(int[] sides, int wanted) {
        for (int side : sides) {
            if (side == wanted) {
                return true;
            }
        }
        return false;
    }
}
