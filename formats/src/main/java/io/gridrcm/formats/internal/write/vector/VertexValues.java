package io.gridrcm.formats.internal.write.vector;

import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;

/** The values of every vertex, which pass in stretches and are never held whole. */
public interface VertexValues {
    Heading heading();

    /** Gives the stretches in the order of the vertices. */
    void scan(Visitor visitor) throws IOException;

    /** Prints the stretches in that order, each by a visitor that is made for some buffer. It does not flush. */
    default void print(OutputStream stream, Function<OutputBuffer, Visitor> printers) throws IOException {
        OutputBuffer out = new OutputBuffer(stream);
        scan(printers.apply(out));
        out.drain();
    }

    /**
     * What is known before the first stretch.
     *
     * @param columns their headings; none for a list, which has one value a row and neither header nor names
     * @param base the first vertex's number
     * @param ownIds whether the vertices go by the input's own ids
     */
    record Heading(int rows, List<String> columns, Result.Values kind, int base, boolean ownIds) {
        private static final int VALUES_PER_STRETCH = 1 << 14;

        public Heading withBase(int other) {
            return new Heading(rows, columns, kind, other, ownIds);
        }

        boolean isList() {
            return columns.isEmpty();
        }

        int width() {
            return Math.max(1, columns.size());
        }

        /** How many vertices the stretch has that begins there. */
        public int stretchAt(int from) {
            return Math.min(rows - from, Math.max(1, VALUES_PER_STRETCH / width()));
        }

        /** A value that is no real, as it is written. */
        long whole(double value) {
            return (long) value + (kind == Result.Values.VERTICES && value >= 0 ? base : 0);
        }

        boolean valuesHaveIds() {
            return ownIds && kind == Result.Values.VERTICES;
        }
    }

    /** Takes a stretch of vertices. */
    @FunctionalInterface
    interface Visitor {
        /**
         * Takes the vertices from that one on.
         *
         * @param values row by row; one that is a vertex counts from 0, and is negative for none
         * @param ids of the rows, if the vertices have their own; a list needs none
         * @param valueIds of the values, if those are such vertices; empty for none
         */
        void accept(int from, double[] values, List<String> ids, List<String> valueIds) throws IOException;
    }
}
