package io.gridrcm.ordering.internal.component;

import java.util.Arrays;

/** A breadth-first search of a component, from one root or from several. Each search overwrites the one before. */
public final class LevelSearch {
    private final Component component;
    private final int[] order;
    private final int[] distance;

    public LevelSearch(Component component) {
        this.component = component;
        order = new int[component.size()];
        distance = new int[component.size()];
    }

    /** Searches from distinct roots, which together are level 0. */
    public void search(int... roots) {
        Arrays.fill(distance, -1);
        int found = 0;
        for (int root : roots) {
            distance[root] = 0;
            order[found++] = root;
        }
        for (int next = 0; found < order.length; next++) {
            int childDistance = distance[order[next]] + 1;
            for (int neighbour : component.neighbours(order[next])) {
                if (distance[neighbour] < 0) {
                    distance[neighbour] = childDistance;
                    order[found++] = neighbour;
                }
            }
        }
    }

    /** The vertices as they were found, in a shared array. */
    public int[] order() {
        return order;
    }

    /** Each vertex's level, in a shared array. */
    public int[] distances() {
        return distance;
    }

    public int depth() {
        return distance[order[order.length - 1]];
    }

    /** The vertex of lowest degree in the last level; on a tie, the one found last. */
    public int farVertex() {
        int far = order[order.length - 1];
        for (int k = order.length - 2; k >= 0 && distance[order[k]] == depth(); k--) {
            if (component.degree(order[k]) < component.degree(far)) {
                far = order[k];
            }
        }
        return far;
    }
}
