package io.gridrcm.job.internal;

import io.gridrcm.job.internal.matrix.Contract;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.job.internal.matrix.Multiply;
import java.util.List;
import java.util.Optional;

/** The kinds of job that are programs over the algebra. */
public final class Kinds {
    public static final List<Kind> ALL = List.of(Extract.PERMUTE, Extract.EXTRACT, new Contract(), new Multiply());

    private Kinds() {}

    public static Optional<Kind> named(String name) {
        return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }
}
