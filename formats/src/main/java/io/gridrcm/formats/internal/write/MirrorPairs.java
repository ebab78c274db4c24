package io.gridrcm.formats.internal.write;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The places that a file of one triangle stores on both sides of the diagonal. */
final class MirrorPairs {
    private final SortedRows matrix;
    private final Symmetry symmetry;
    private final BitSet images = new BitSet();
    private boolean coverAll = true;
    private @Nullable String conflict;

    /** Looks at the entries from that one on. */
    MirrorPairs(int rows, Triplets entries, int from, Symmetry symmetry) {
        this.matrix = new SortedRows(rows, entries, symmetry, entry -> entry >= from);
        this.symmetry = symmetry;
        for (int row = 0; row < rows; row++) {
            for (int slot = matrix.start(row); slot < matrix.start(row + 1); slot += copies(row, slot)) {
                inspect(row, slot);
            }
        }
    }

    /** Whether every entry off the diagonal has its mirror image. */
    boolean coverAll() {
        return coverAll;
    }

    /** Of each pair, the entries above the diagonal. */
    BitSet images() {
        return images;
    }

    /** Describes the first pair whose values belie the symmetry, if there is one. */
    @Nullable
    String conflict() {
        return conflict;
    }

    private void inspect(int row, int slot) {
        int column = matrix.column(slot);
        int mirror = matrix.find(/* row= */ column, /* column= */ row);
        coverAll &= mirror >= 0;
        if (mirror < 0 || row >= column) {
            return;
        }
        int copies = copies(row, slot);
        for (int k = 0; k < copies; k++) {
            images.set(matrix.entry(slot + k));
        }
        if (conflict == null && matrix.values().field() != Field.PATTERN) {
            String fault = faultOf(slot, copies, mirror, copies(column, mirror));
            if (fault != null) {
                conflict = "counted from 1, the entries (" + (row + 1) + ", " + (column + 1) + ") and (" + (column + 1)
                        + ", " + (row + 1) + ") " + fault + ", which is not " + MatrixMarketWriter.word(symmetry);
            }
        }
    }

    /** Duplicates must match one for one, in the file's order. */
    private @Nullable String faultOf(int slot, int copies, int mirror, int mirrorCopies) {
        if (copies != mirrorCopies) {
            return "have " + copies + " and " + mirrorCopies + " copies";
        }
        Values values = matrix.values();
        for (int k = 0; k < copies; k++) {
            int entry = matrix.entry(slot + k);
            int image = matrix.entry(mirror + k);
            if (!values.areMirrored(entry, image, symmetry)) {
                return "are " + values.text(entry) + " and " + values.text(image);
            }
        }
        return null;
    }

    /** How many entries share the place whose first slot that is. */
    private int copies(int row, int slot) {
        int end = slot + 1;
        while (end < matrix.start(row + 1) && matrix.column(end) == matrix.column(slot)) {
            end++;
        }
        return end - slot;
    }
}
