package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.internal.reader.NamedReader;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Turns how far one of a matrix's files has been read into a share of them all. */
final class PartProgress implements DoubleConsumer {
    private final DoubleConsumer whole;
    private final long size;
    private long before;
    private long total;
    private long counted;

    PartProgress(List<NamedReader> parts, int index, DoubleConsumer whole) {
        this.whole = whole;
        size = sizeOf(parts.get(index));
        for (int part = 0; part < parts.size(); part++) {
            before += part < index ? sizeOf(parts.get(part)) : 0;
            total += sizeOf(parts.get(part));
        }
    }

    private static long sizeOf(NamedReader part) {
        return Math.max(1, part.reader().storedEntries());
    }

    @Override
    public void accept(double share) {
        whole.accept(((double) before + share * (double) size) / (double) total);
    }

    /** Takes a number of further entries, from any thread. */
    synchronized void count(int entries) {
        counted += entries;
        accept(Math.min(1, (double) counted / (double) size));
    }
}
