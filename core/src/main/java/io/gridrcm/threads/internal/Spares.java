package io.gridrcm.threads.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Scratch space that nobody is using, so that a steady loop allocates nothing. A thread gets back what it gave last,
 * which is still in its cache. The collector may take any of it when memory is short.
 */
public final class Spares {
    private static final int MOST_OF_A_THREAD = 16;

    private final Shelf[] shelves; // the caller's, and then the helpers', who may have to share

    Spares(int threads) {
        shelves = new Shelf[threads];
        Arrays.setAll(shelves, k -> new Shelf());
    }

    /** The latest of that type that suits, if there is any. */
    public <T> @Nullable T take(Class<T> type, Predicate<T> suits) {
        return ownShelf().take(type, suits);
    }

    public void keep(Object scratch) {
        ownShelf().keep(scratch);
    }

    /** An array that may hold anything. */
    public double[] doubles(int length) {
        double[] spare = take(double[].class, array -> array.length == length);
        return spare != null ? spare : new double[length];
    }

    private Shelf ownShelf() {
        return shelves.length > 1 && Thread.currentThread() instanceof Threads.Daemon helper
                ? shelves[1 + Math.floorMod(helper.number, shelves.length - 1)]
                : shelves[0];
    }

    private static final class Shelf {
        private final List<SoftReference<Object>> kept = new ArrayList<>();

        synchronized <T> @Nullable T take(Class<T> type, Predicate<T> suits) {
            for (int k = kept.size() - 1; k >= 0; k--) {
                Object spare = kept.get(k).get();
                if (type.isInstance(spare) && suits.test(type.cast(spare))) {
                    kept.remove(k);
                    return type.cast(spare);
                }
            }
            return null;
        }

        synchronized void keep(Object scratch) {
            if (kept.size() == MOST_OF_A_THREAD) {
                kept.remove(0);
            }
            kept.add(new SoftReference<>(scratch));
        }
    }
}
