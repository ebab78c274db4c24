package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.read.MatrixReader;
import java.util.List;

/** Only the unused {@code MatrixFile.values} names these. Delete both together. */
public final class Assembly {
    private Assembly() {}

    public record Part(String name, MatrixReader reader) {}

    public record Source(List<Part> parts, boolean dropZeros) {}
}
