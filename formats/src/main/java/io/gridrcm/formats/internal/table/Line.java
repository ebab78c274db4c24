package io.gridrcm.formats.internal.table;

/** A line of text, with its number and the offset of the line after it. */
public record Line(String text, long number, long end) {
    /** Whether it starts as a comment does. */
    public boolean isMarked() {
        String start = text.stripLeading();
        return start.startsWith("#") || start.startsWith("%");
    }

    /** Whether it is marked, and a word goes straight on from the mark, as in {@code #java}. */
    public boolean startsWithTag() {
        String start = text.stripLeading();
        return isMarked() && start.length() > 1 && start.charAt(1) > ' ';
    }
}
