package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.BadInputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a matrix's rows are cut into ranges, one for each file. */
public final class Slicing {
    /** One file, which is no slice. */
    public static final Slicing NONE = new Slicing(0, null);

    /** More would be a slip of the finger. */
    public static final int MAX_SLICES = 1 << 16;

    private final int slices;
    private final int @Nullable [] bounds; // slices + 1 entries

    private Slicing(int slices, int @Nullable [] bounds) {
        this.slices = slices;
        this.bounds = bounds;
    }

    /** Equal ranges. The first ones take a row more where some are left over, as in PETSc and NumPy. */
    public static Slicing equal(int slices) {
        return new Slicing(checked(slices), null);
    }

    /** Slice k has the rows from {@code bounds[k]} up to {@code bounds[k + 1]}. */
    public static Slicing at(int... bounds) {
        int slices = checked(bounds.length - 1);
        if (bounds[0] != 0 || IntStream.range(0, slices).anyMatch(k -> bounds[k] > bounds[k + 1])) {
            throw new IllegalArgumentException("the bounds do not ascend from 0: " + Arrays.toString(bounds));
        }
        return new Slicing(slices, bounds.clone());
    }

    public boolean isSliced() {
        return slices > 0;
    }

    public int files() {
        return Math.max(1, slices);
    }

    /** The first row of a file, which is also the end of the one before it. */
    public int start(int file, int rows) {
        if (bounds == null) {
            return file * (rows / files()) + Math.min(file, rows % files());
        }
        if (bounds[slices] != rows) {
            throw new IllegalArgumentException("the slices have " + bounds[slices] + " rows of " + rows);
        }
        return bounds[file];
    }

    private static int checked(int slices) {
        if (slices < 1 || slices > MAX_SLICES) {
            throw new BadInputException("the number of slices must be from 1 to " + MAX_SLICES + ", not " + slices);
        }
        return slices;
    }
}
