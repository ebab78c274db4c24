package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads a distributed vector at any vertices. A cell asks for each vertex once, so no owner is swamped. */
final class Directory {
    private final Layout layout;
    private final Group all;

    Directory(Layout layout, Group all) {
        this.layout = layout;
        this.all = all;
    }

    /** Goes on with the vector's value at each of the vertices. {@code bySlot} is this cell's piece of that vector. */
    void lookUp(int[] vertices, int[] bySlot, Consumer<int[]> then) {
        VertexIndex distinct = new VertexIndex();
        int[] values = new int[vertices.length];
        Arrays.setAll(values, k -> distinct.indexOf(vertices[k]));
        int[] owners = new int[distinct.size()];
        Parcels questions = new Parcels(all.size());
        for (int k = 0; k < owners.length; k++) {
            owners[k] = layout.ownerOf(distinct.vertex(k));
            questions.add(owners[k], layout.slotOf(distinct.vertex(k)));
        }
        all.allToAll(
                questions::parcel,
                asked -> all.allToAll(cell -> read(bySlot, asked[cell]), answers -> {
                    int[] ofDistinct = inOrderAsked(owners, answers);
                    Arrays.setAll(values, k -> ofDistinct[values[k]]);
                    then.accept(values);
                }));
    }

    /** Undoes the sorting of questions into parcels, given the cell that each question went to. */
    static int[] inOrderAsked(int[] cellAsked, int[][] answers) {
        int[] taken = new int[answers.length];
        int[] values = new int[cellAsked.length];
        Arrays.setAll(values, k -> answers[cellAsked[k]][taken[cellAsked[k]]++]);
        return values;
    }

    static int[] read(int[] vector, int[] indices) {
        int[] values = new int[indices.length];
        Arrays.setAll(values, k -> vector[indices[k]]);
        return values;
    }
}
