package io.gridrcm.formats;

import io.gridrcm.formats.internal.detection.Format;
import java.util.Arrays;
import java.util.List;

/** The matrix formats that can be read. */
public final class Formats {
    private Formats() {}

    /** Each format's name, as {@link ReadOptions#withFormat} takes it and {@link MatrixFile#format} gives it. */
    public static List<String> names() {
        return Arrays.stream(Format.values()).map(format -> format.label).toList();
    }
}
