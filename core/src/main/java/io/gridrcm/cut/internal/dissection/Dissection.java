package io.gridrcm.cut.internal.dissection;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.cut.internal.separator.Effort;
import io.gridrcm.cut.internal.separator.Separators;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * George's nested dissection: a separator goes last, and each component that it leaves is ordered in the same way, down
 * to leaves that a greedy order takes. The dense rows serve as the first separator. Every piece owns a range of the
 * order and takes its seed from it, so the threads may run in any sequence. The graph's weights play no part.
 */
public final class Dissection {
    private static final double DENSE = 10; // times the root of the number of vertices

    private final WeightedGraph graph;
    private final Twins twins;
    private final Care care;
    private final Team team;
    private final int[] oldOfNew;
    private final Agenda agenda = new Agenda();
    private final Queue<Subtree> subtrees = new ConcurrentLinkedQueue<>();

    /** A connected part of the merged graph, with each vertex's number there. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Piece(WeightedGraph graph, int[] groups, Subtree subtree) {}

    Dissection(WeightedGraph graph, Care care, Team team) {
        this.graph = graph;
        this.care = care;
        this.team = team;
        twins = new Twins(graph);
        oldOfNew = new int[graph.vertices()];
    }

    public static int[] oldOfNew(WeightedGraph graph, Team team) {
        return new Dissection(graph, Care.USUAL, team).order();
    }

    int[] order() {
        start();
        agenda.finish(team, (long) graph.entries() + graph.vertices());
        return oldOfNew;
    }

    /** All that {@link #order} has met, leaves too, in any sequence. */
    List<Subtree> subtrees() {
        return List.copyOf(subtrees);
    }

    /** The largest piece is cut before the threads part, so that its tries have them all. */
    private void start() {
        int[] groups = new int[twins.merged().vertices()];
        Arrays.setAll(groups, group -> group);
        Piece all = new Piece(twins.merged(), groups, new Subtree(0, oldOfNew.length, 0));
        List<Piece> pieces = divide(all, denseRows());
        pieces.sort(Comparator.comparingInt(piece -> piece.subtree().size()));
        if (!pieces.isEmpty()) {
            dissect(pieces.remove(pieces.size() - 1));
        }
        pieces.forEach(this::schedule);
    }

    private int[] denseRows() {
        double dense = DENSE * Math.sqrt(graph.vertices());
        int[] side = new int[twins.merged().vertices()];
        Arrays.setAll(side, group -> graph.degree(twins.firstMember(group)) > dense ? SEPARATOR : 0);
        return side;
    }

    private void schedule(Piece piece) {
        agenda.add(() -> dissect(piece));
    }

    private void dissect(Piece piece) {
        Effort effort = care.effortFor(piece.groups().length);
        int[] side = Separators.find(piece.graph(), effort, piece.subtree().to(), team);
        if (contains(side, 0) && contains(side, 1)) {
            subtrees.add(piece.subtree());
            divide(piece, side).forEach(this::schedule);
        } else {
            place(piece.groups(), piece.subtree().from());
            scheduleLeaf(piece.subtree());
        }
    }

    /**
     * Shares out a piece's range: first the small components, bundled into leaves, then the large ones, which it
     * returns, and last the separator.
     */
    private List<Piece> divide(Piece piece, int[] side) {
        List<Piece> large = new ArrayList<>();
        int depth = piece.subtree().depth() + 1;
        int leafStart = piece.subtree().from();
        int front = leafStart;
        int back = placeSeparator(piece, side);
        Components component = new Components(piece.graph(), side);
        while (component.next()) {
            int[] groups = new int[component.size()];
            Arrays.setAll(groups, k -> piece.groups()[component.member(k)]);
            if (groups.length > care.leaf()) {
                WeightedGraph part = component.extract();
                Subtree subtree = new Subtree(back - part.totalWeight(), back, depth);
                large.add(new Piece(part, groups, subtree));
                back = subtree.from();
            } else {
                front = place(groups, front);
            }
            if (front - leafStart > care.leaf() / 2 || (front == back && front > leafStart)) {
                scheduleLeaf(new Subtree(leafStart, front, depth));
                leafStart = front;
            }
        }
        return large;
    }

    /** Returns its first position. */
    private int placeSeparator(Piece piece, int[] side) {
        int position = piece.subtree().to();
        for (int v = 0; v < side.length; v++) {
            if (side[v] == SEPARATOR) {
                position -= piece.graph().vertexWeights[v];
                twins.place(piece.groups()[v], oldOfNew, position);
            }
        }
        return position;
    }

    private int place(int[] groups, int from) {
        int position = from;
        for (int group : groups) {
            position = twins.place(group, oldOfNew, position);
        }
        return position;
    }

    private void scheduleLeaf(Subtree leaf) {
        subtrees.add(leaf);
        agenda.add(() -> {
            HaloGraph halo = HaloGraph.of(graph, oldOfNew, leaf);
            halo.place(halo.greedyOrder(Score.DEGREE, team::checkpoint), oldOfNew, leaf.from());
        });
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
