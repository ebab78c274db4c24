package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.source.Content;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The first few hundred characters of a file, which tell a format whether to look further. They cost no reading. */
public final class FirstLines {
    private FirstLines() {}

    /** The lines, stripped, with only their ASCII characters. That drops a byte-order mark and undoes UTF-16. */
    public static List<String> linesOf(Content content) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (ByteBuffer head = content.head(); head.hasRemaining(); ) {
            byte next = head.get();
            if (next > 0) {
                line.append((char) next);
            }
            if (next == '\n' || next == '\r' || !head.hasRemaining()) {
                String text = line.toString().strip();
                if (!text.isEmpty()) {
                    lines.add(text);
                }
                line.setLength(0);
            }
        }
        return lines;
    }
}
