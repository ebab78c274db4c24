package io.gridrcm.formats.internal.format.octave;

import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.sparse.Field;
import java.util.regex.Pattern;

/** A variable of an Octave text file, as its header lines describe it. {@link OctaveDirectory} fills it in. */
final class OctaveVariable {
    private static final Pattern MATRIX =
            Pattern.compile("(sparse |float )?(complex |bool |u?int\\d+ )?(diagonal |permutation )?matrix");

    /** As Octave would spell it, such as {@code A}, {@code model.K} or <code>blocks{2}</code>. */
    final String name;

    String type = "";
    long rows = -1;
    long columns = -1;
    long dimensions = 2;
    long declaredEntries;

    /** Whether the numbers go down the columns, or a permutation lists a row for each column. */
    boolean byColumn;

    long lastHeaderLine;
    long lastLine;
    long dataLines;
    long nonzeroWords;

    /** How many variables this one holds, and how many of those have begun. */
    long members;

    long membersSeen;

    /** Whether a function handle holds this as a copy of its own. */
    boolean captured;

    OctaveVariable(String name) {
        this.name = name;
    }

    boolean isMatrix() {
        return MATRIX.matcher(type).matches() && dimensions == 2 && rows >= 0 && columns >= 0;
    }

    boolean is(String trait) {
        return type.contains(trait);
    }

    Field field() {
        if (is("complex")) {
            return Field.COMPLEX;
        }
        return is("int") || is("bool") || is("permutation") ? Field.INTEGER : Field.REAL;
    }

    @Override
    public String toString() {
        return Printable.quote(name) + " (" + (isMatrix() ? rows + " by " + columns : Printable.quote(type)) + ")";
    }
}
