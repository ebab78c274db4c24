package io.gridrcm.formats.internal.ids;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * Ids that are 64-bit numbers, in ascending order. Consecutive ids take no memory, ids with small gaps are ranked in a
 * bit set that stays in cache, and scattered ones are hashed.
 */
public abstract sealed class NumberIds implements IdTable {
    /** A whole number as programs print one: {@code 7}, {@code 7.0}, {@code 7.000e+00} or R's {@code 1e+05}. */
    private static final Pattern WHOLE =
            Pattern.compile("[+-]?\\d{1,40}(\\.\\d{0,40}([eE][+-]?\\d{1,2})?|[eE]\\+\\d{1,2})?");

    private static final int DIGITS_THAT_FIT = 18;

    private final int size;

    private NumberIds(int size) {
        this.size = size;
    }

    public static NumberIds consecutive(long first, int size) {
        return new Consecutive(first, size);
    }

    static NumberIds wrap(long[] ascending, IdMemory memory) {
        long span = ascending[ascending.length - 1] - ascending[0];
        if (span == ascending.length - 1) {
            return consecutive(ascending[0], ascending.length);
        }
        return span > 0 && span / Long.SIZE < ascending.length
                ? new RankedInBits(ascending, span, memory)
                : new Hashed(ascending, memory);
    }

    /** The id that the text spells, unless that is no whole number of 64 bits. */
    public static OptionalLong parse(String text) {
        if (isShortNatural(text)) {
            return OptionalLong.of(Long.parseLong(text));
        }
        if (!WHOLE.matcher(text).matches()) {
            return OptionalLong.empty();
        }
        try {
            return OptionalLong.of(new BigDecimal(text).longValueExact());
        } catch (ArithmeticException fractionOrOverflow) {
            return OptionalLong.empty();
        }
    }

    /**
     * The id, unless the text holds more than a number does: zeros or a plus sign before it, as a code has, or three
     * zeros after a point, which may be thousands.
     */
    public static OptionalLong parseUnlessCode(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        boolean padded = text.startsWith("0", first) && text.length() > 1 && !text.startsWith("0.");
        boolean thousands = text.endsWith(".000") && text.length() <= "100.000".length();
        return padded || thousands || text.startsWith("+") ? OptionalLong.empty() : parse(text);
    }

    private static boolean isShortNatural(String text) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        return digits == text.length() && digits > 0 && digits <= DIGITS_THAT_FIT;
    }

    /** The vertex with that id, or -1. */
    public abstract int vertexOf(long id);

    public abstract long numberOf(int vertex);

    @Override
    public final int vertexOf(String id) {
        OptionalLong number = parse(id);
        return number.isPresent() ? vertexOf(number.getAsLong()) : -1;
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final String idOf(int vertex) {
        return Long.toString(numberOf(vertex));
    }

    private static final class Consecutive extends NumberIds {
        private final long first;

        Consecutive(long first, int size) {
            super(size);
            this.first = first;
        }

        @Override
        public int vertexOf(long id) {
            return Long.compareUnsigned(id - first, size()) < 0 ? (int) (id - first) : -1;
        }

        @Override
        public long numberOf(int vertex) {
            return first + vertex;
        }
    }

    private static final class RankedInBits extends NumberIds {
        private final long[] ids;
        private final long[] present; // bit k stands for the id ids[0] + k
        private final int[] idsBefore; // for each word of present

        RankedInBits(long[] ids, long span, IdMemory memory) {
            super(ids.length);
            memory.take(span / Long.SIZE * (Long.BYTES + Integer.BYTES));
            this.ids = ids;
            present = new long[(int) (span / Long.SIZE) + 1];
            idsBefore = new int[present.length];
            for (int vertex = ids.length - 1; vertex >= 0; vertex--) {
                long offset = ids[vertex] - ids[0];
                int word = (int) (offset / Long.SIZE);
                present[word] |= 1L << offset;
                idsBefore[word] = vertex;
            }
        }

        @Override
        public int vertexOf(long id) {
            long offset = id - ids[0];
            long word = offset >>> 6;
            long bit = 1L << offset;
            if (word >= present.length || (present[(int) word] & bit) == 0) {
                return -1;
            }
            return idsBefore[(int) word] + Long.bitCount(present[(int) word] & (bit - 1));
        }

        @Override
        public long numberOf(int vertex) {
            return ids[vertex];
        }
    }

    private static final class Hashed extends NumberIds {
        private final LongIndex ids;

        Hashed(long[] ascending, IdMemory memory) {
            super(ascending.length);
            ids = new LongIndex(memory);
            for (long id : ascending) {
                ids.add(id);
            }
        }

        @Override
        public int vertexOf(long id) {
            return ids.indexOf(id);
        }

        @Override
        public long numberOf(int vertex) {
            return ids.get(vertex);
        }
    }
}
