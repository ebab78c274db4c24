package io.gridrcm.job.internal;

import io.gridrcm.job.internal.analysis.BetweennessKind;
import io.gridrcm.job.internal.analysis.BfsKind;
import io.gridrcm.job.internal.analysis.ComponentsKind;
import io.gridrcm.job.internal.analysis.IndependentSetKind;
import io.gridrcm.job.internal.analysis.PageRankKind;
import io.gridrcm.job.internal.analysis.SsspKind;
import io.gridrcm.job.internal.analysis.TrianglesKind;
import io.gridrcm.job.internal.matrix.Contract;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.job.internal.matrix.Multiply;
import io.gridrcm.job.internal.partition.PartitionKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of job that are programs over the algebra. */
public final class Kinds {
    /** The kernels of {@code gridrcm analyze}. */
    public static final List<Kind> ANALYSES = List.of(
            new BfsKind(),
            new SsspKind(),
            new ComponentsKind(),
            new PageRankKind(),
            TrianglesKind.COUNT,
            TrianglesKind.CLUSTERING,
            new BetweennessKind(),
            new IndependentSetKind());

    /** Those that give a matrix, each with a command of its own. */
    public static final List<Kind> MATRICES = List.of(Extract.PERMUTE, Extract.EXTRACT, new Contract(), new Multiply());

    public static final Kind PARTITION = new PartitionKind();

    public static final List<Kind> ALL = Stream.of(MATRICES, List.of(PARTITION), ANALYSES)
            .flatMap(List::stream)
            .toList();

    private Kinds() {}

    public static Optional<Kind> named(String name) {
        return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }
}
