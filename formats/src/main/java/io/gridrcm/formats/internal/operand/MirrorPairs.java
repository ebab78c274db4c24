package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.internal.reader.NamedReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The places that a file of one triangle stores on both sides of the diagonal. Finding them takes 8 bytes an entry, and
 * as many again for each word of a value if there are any.
 */
final class MirrorPairs {
    private final NamedReader part;
    private final Storage storage;
    private final Side above = new Side();
    private final Side below = new Side();
    private final long[] restated;
    private final boolean coverAll;

    MirrorPairs(NamedReader part, Storage storage) throws IOException {
        this.part = part;
        this.storage = storage;
        LongStream.Builder upper = LongStream.builder();
        LongStream.Builder lower = LongStream.builder();
        part.reader().streamValues(new Words(part.name(), storage.field()) {
            @Override
            void put(int row, int column, long first, long second) {
                if (row != column) {
                    (row < column ? upper : lower).add(place(row, column));
                }
            }
        });
        above.places = upper.build().sorted().toArray();
        below.places = lower.build().sorted().toArray();
        restated = LongStream.of(above.places).filter(below::holds).toArray();
        coverAll = restated.length == above.places.length
                && LongStream.of(below.places).allMatch(above::holds);
    }

    /** The same for an entry and its mirror image. */
    static long place(int row, int column) {
        return (long) Math.min(row, column) << Integer.SIZE | Math.max(row, column);
    }

    /** The places with entries on both sides, in order. */
    long[] restated() {
        return restated;
    }

    /** Whether every entry off the diagonal has its mirror image. */
    boolean coverAll() {
        return coverAll;
    }

    /** Describes the first pair whose values belie the symmetry. Duplicates must match one for one, in order. */
    @Nullable
    String conflict() throws IOException {
        if (storage.field() == Field.PATTERN) {
            return null;
        }
        Values values = new Values();
        part.reader().streamValues(values);
        for (long place : restated) {
            String fault = values.faultAt(place);
            if (fault != null) {
                long row = (place >> Integer.SIZE) + 1;
                int column = (int) place + 1;
                return "counted from 1, the entries (" + row + ", " + column + ") and (" + column + ", " + row + ") "
                        + fault + ", which is not "
                        + storage.symmetry().name().toLowerCase(Locale.ROOT).replace('_', '-');
            }
        }
        return null;
    }

    /** The entries on one side of the diagonal, by place and then in the file's order. */
    private static final class Side {
        long[] places = new long[0];
        long[] firsts = new long[0];
        long[] seconds = new long[0];
        int[] filled = new int[0]; // at a place's first slot

        boolean holds(long place) {
            return Arrays.binarySearch(places, place) >= 0;
        }

        /** The first slot at or after that place. */
        int slotOf(long place) {
            int low = 0;
            for (int high = places.length; low < high; ) {
                int middle = (low + high) >>> 1;
                if (places[middle] < place) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        long second(int slot) {
            return seconds.length == 0 ? 0 : seconds[slot];
        }
    }

    private final class Values extends Words {
        Values() {
            super(part.name(), storage.field());
            for (Side side : List.of(above, below)) {
                side.filled = new int[side.places.length];
                side.firsts = new long[side.places.length];
                side.seconds = new long[field == Field.COMPLEX ? side.places.length : 0];
            }
        }

        @Override
        void put(int row, int column, long first, long second) {
            if (row != column) {
                Side side = row < column ? above : below;
                int start = side.slotOf(place(row, column));
                int slot = start + side.filled[start]++;
                side.firsts[slot] = first;
                if (field == Field.COMPLEX) {
                    side.seconds[slot] = second;
                }
            }
        }

        @Nullable
        String faultAt(long place) {
            int upper = above.slotOf(place);
            int lower = below.slotOf(place);
            if (above.filled[upper] != below.filled[lower]) {
                return "have " + above.filled[upper] + " and " + below.filled[lower] + " copies";
            }
            for (int left = above.filled[upper]; left > 0; left--, upper++, lower++) {
                if (!areAlike(above.firsts[upper], mirroredFirst(below.firsts[lower], storage.symmetry()))
                        || !areAlike(above.second(upper), mirroredSecond(below.second(lower), storage.symmetry()))) {
                    return "are " + text(above, upper) + " and " + text(below, lower);
                }
            }
            return null;
        }

        private boolean areAlike(long one, long other) {
            double a = Double.longBitsToDouble(one);
            double b = Double.longBitsToDouble(other);
            return field == Field.INTEGER ? one == other : a == b || (Double.isNaN(a) && Double.isNaN(b));
        }

        private String text(Side side, int slot) {
            double real = Double.longBitsToDouble(side.firsts[slot]);
            double imaginary = Double.longBitsToDouble(side.second(slot));
            return switch (field) {
                case PATTERN, INTEGER -> Long.toString(side.firsts[slot]);
                case REAL -> Double.toString(real);
                case COMPLEX -> real + (imaginary < 0 ? "-" : "+") + Math.abs(imaginary) + "i";
            };
        }
    }
}
