package io.gridrcm.formats.internal.ids;

import io.gridrcm.formats.BadInputException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Ids that are text, numbered in the order in which they were added, and kept as UTF-8 in one array. */
public final class TextIds implements IdTable {
    private static final int MAX_TEXT_BYTES = 2_000_000_000;
    private static final int BYTES_PER_SORTED_STRING = 160;
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,100}+(\\.0*+)?");

    private final IdMemory memory;
    private final Slots slots;
    private byte[] text = new byte[64];
    private int[] start = new int[16]; // size + 1 entries are in use
    private int size;

    public TextIds(IdMemory memory) {
        this.memory = memory;
        slots = new Slots(memory);
    }

    /** Gives the label the next vertex, and says so, unless it has one. */
    public boolean add(String label) {
        int before = size;
        return number(label) == before;
    }

    /** The label's vertex, which is the next one if it had none. */
    public int number(String label) {
        byte[] bytes = label.getBytes(StandardCharsets.UTF_8);
        int known = vertexOf(bytes);
        if (known >= 0) {
            return known;
        }
        long end = (long) start[size] + bytes.length;
        if (end > MAX_TEXT_BYTES) {
            throw new BadInputException("the vertex labels take more than the limit of " + MAX_TEXT_BYTES + " bytes");
        }
        if (end > text.length) {
            text = Arrays.copyOf(text, memory.grow(text.length, (int) Math.min(MAX_TEXT_BYTES, end + end / 2), 1));
        }
        if (size + 1 == start.length) {
            start = Arrays.copyOf(start, memory.grow(start.length, size + size / 2, Integer.BYTES));
        }
        System.arraycopy(bytes, 0, text, start[size], bytes.length);
        start[size + 1] = (int) end;
        slots.append(size++, vertex -> hash(text, start[vertex], start[vertex + 1]));
        return size - 1;
    }

    /** Whether every label is a whole number, however long or padded. */
    public boolean areNumbers() {
        return IntStream.range(0, size)
                .allMatch(vertex -> WHOLE.matcher(idOf(vertex)).matches());
    }

    /** The same labels in ascending order, given that they {@link #areNumbers}. Equal numbers go by their text. */
    public TextIds ascending() {
        memory.take(start[size] + (long) size * BYTES_PER_SORTED_STRING);
        TextIds sorted = new TextIds(memory);
        IntStream.range(0, size)
                .mapToObj(this::idOf)
                .map(label -> Map.entry(new BigDecimal(label), label))
                .sorted(Map.Entry.<BigDecimal, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .forEachOrdered(number -> sorted.add(number.getValue()));
        return sorted;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String idOf(int vertex) {
        return new String(text, start[vertex], start[vertex + 1] - start[vertex], StandardCharsets.UTF_8);
    }

    @Override
    public int vertexOf(String id) {
        return vertexOf(id.getBytes(StandardCharsets.UTF_8));
    }

    private int vertexOf(byte[] label) {
        for (int slot = slots.first(hash(label, 0, label.length)); ; slot = slots.next(slot)) {
            int vertex = slots.indexAt(slot);
            if (vertex < 0 || Arrays.equals(text, start[vertex], start[vertex + 1], label, 0, label.length)) {
                return vertex;
            }
        }
    }

    private long hash(byte[] bytes, int from, int to) {
        long hash = (long) to - from;
        for (int at = from; at < to; at++) {
            hash = Long.rotateLeft(hash, Byte.SIZE) ^ (bytes[at] & 0xff);
            if ((at - from) % Long.BYTES == Long.BYTES - 1) {
                hash = slots.mix(hash);
            }
        }
        return slots.mix(hash);
    }
}
