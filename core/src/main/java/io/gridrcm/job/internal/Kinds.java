package io.gridrcm.job.internal;

import io.gridrcm.graph.internal.block.RefusedException;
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
import io.gridrcm.job.internal.order.CompareKind;
import io.gridrcm.job.internal.order.OrderKind;
import io.gridrcm.job.internal.order.StatsKind;
import io.gridrcm.job.internal.partition.PartitionKind;
import io.gridrcm.ordering.Kernel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The kinds of job. */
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

    public static final Kind ORDER = new OrderKind(Kernel.LOCAL);

    /** Those with a command of their own. */
    public static final List<Kind> COMMANDS = List.of(
            new CompareKind(),
            ORDER,
            new StatsKind(),
            new PartitionKind(),
            Extract.PERMUTE,
            Extract.EXTRACT,
            new Contract(),
            new Multiply());

    /** The default comes first. */
    public static final List<Kind> ALL = all();

    private Kinds() {}

    /** Refuses a name that no kind has. */
    public static Kind named(String name) {
        for (Kind kind : ALL) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new RefusedException("kind: '" + name + "' is no kind of job; choose from "
                + ALL.stream().map(Kind::name).collect(Collectors.joining(", ")));
    }

    private static List<Kind> all() {
        Set<Kind> all = new LinkedHashSet<>(List.of(ORDER));
        all.addAll(COMMANDS);
        all.addAll(ANALYSES);
        return List.copyOf(all);
    }
}
