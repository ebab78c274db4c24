package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file of one format, with its header read. It holds nothing open, and can stream any number of times. */
public interface MatrixReader {
    /** The longest array that a JVM allocates, less room for an end marker. */
    int MAX_ROWS = Integer.MAX_VALUE - 16;

    int rows();

    default int columns() {
        return rows();
    }

    /** As {@link EntrySource#expectedEntries}, and no more than a file of this size can hold. */
    long expectedEntries();

    /** About how many entries {@link #stream} gives in all. */
    long storedEntries();

    List<String> warnings();

    /** What the file calls its vertices, or null if it only numbers its rows. */
    default @Nullable IdTable ownIds() {
        return null;
    }

    /** Whether {@link #stream} takes a share other than the whole. */
    boolean isDivisible();

    /**
     * Gives the sink the entries of that share, and returns how many the share stores, dropped zeros included.
     *
     * @throws BadInputException for the first fault in the file, if this share has any
     */
    long stream(FileShare share, EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException;

    /**
     * Gives the target the whole of a general matrix in bulk, zeros included. Returns false, and gives nothing, unless
     * the file stores compressed rows or columns with values that fit the target's field.
     *
     * @throws BadInputException for a fault in the file, a wrong count included
     */
    default boolean streamRows(RowTarget target) throws IOException {
        return false;
    }

    /** Refuses the file unless that total over all shares is what its header declares. */
    void checkCount(long stored) throws IOException;

    /** The field and the symmetry that the file declares. */
    Storage storage();

    /** False if the file has no word for its field, so that {@link #storage} gives a guess that values may widen. */
    default boolean declaresField() {
        return true;
    }

    /** Whether the entries are those of finite elements, each of which stores a triangle in an order of its own. */
    default boolean isElemental() {
        return false;
    }

    /**
     * Gives the sink every stored entry once, with its value, on the caller's thread. Mirror images are left to the
     * sink, and so is dropping zeros; the zeros of a dense layout are no entries.
     *
     * @throws BadInputException for the first fault in the file, a wrong count included
     */
    void streamValues(ValueSink sink) throws IOException;

    /** Whether {@link #streamValues(FileShare, Supplier, int)} takes a share other than the whole. */
    default boolean dividesValues() {
        return false;
    }

    /**
     * As {@link #streamValues(ValueSink)}, for a share and in any order. Each thread has a sink of its own, which is
     * asked for on the caller's.
     *
     * @return if this reader {@link #dividesValues}, a count for {@link #checkCount}
     */
    default long streamValues(FileShare share, Supplier<ValueSink> sinks, int threads) throws IOException {
        streamValues(sinks.get());
        return 0;
    }

    /** The field that the values need, or null if only a pass over them all can tell. */
    default @Nullable Field certainField() throws IOException {
        Field field = storage().field();
        return field == Field.INTEGER || (field != Field.COMPLEX && !declaresField()) ? null : field;
    }

    /**
     * What the file holds beyond the values that {@link #streamValues} has given, for a warning when the matrix is
     * written. Each is a phrase that can follow "left out:", such as "the right-hand sides".
     */
    default List<String> leftOut() {
        return List.of();
    }

    /** What the user should know about the values that {@link #streamValues} has given, a line each. */
    default List<String> valueWarnings() {
        return List.of();
    }

    /**
     * Reads what the file says of each vertex, or gives null if it says nothing. A reader that has these names them,
     * and nothing else, in {@link #leftOut}.
     *
     * @throws BadInputException if a vertex lacks its numbers
     */
    default @Nullable VertexWeights vertexWeights() throws IOException {
        return null;
    }

    /** How many weights {@link #vertexWeights} has for each vertex. */
    default int constraints() {
        return 0;
    }

    /** Whether the file calls its values weights: a METIS graph does, and so does a column of that name. */
    default boolean weighsEdges() {
        return false;
    }

    /** This file without the zeros that only fill its blocks out. */
    default MatrixReader withoutPadding() {
        return this;
    }

    default Meaning meaning() {
        return Meaning.MATRIX;
    }

    /** The name or number of the table's column that gives the values, or null if none does. */
    default @Nullable String weightColumn() {
        return null;
    }
}
