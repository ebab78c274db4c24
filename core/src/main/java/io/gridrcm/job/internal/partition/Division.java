package io.gridrcm.job.internal.partition;

import io.gridrcm.cut.Partition;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Summary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a user wants to know of a partition. Scripts depend on these names, which are those of the JSON.
 *
 * @param cut the weight of the edges between parts; in JSON, an integer if it is whole
 * @param imbalance by what share the heaviest part passes the mean
 * @param sizes the vertices of each part
 */
public record Division(Number cut, double imbalance, List<Integer> sizes) {
    private static final String CUT = "cut";
    private static final String IMBALANCE = "imbalance";

    static Division of(Partition partition, double cut) {
        return new Division(
                cut == (double) (long) cut && cut < 0x1p53 ? (Number) (long) cut : (Number) cut,
                partition.imbalance(),
                IntStream.of(partition.sizes()).boxed().toList());
    }

    /** From the figures of a report. */
    public static Division in(Report figures) {
        return new Division(figures.number(CUT), figures.real(IMBALANCE), figures.list("sizes", Integer.class));
    }

    /** Its histogram has a bin for each part. */
    Summary summary(long edges, boolean weighted, @Nullable String weightColumn) {
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("parts", sizes.size());
        figures.put(CUT, cut);
        figures.put(IMBALANCE, imbalance);
        figures.put("smallest", Collections.min(sizes));
        figures.put("largest", Collections.max(sizes));
        List<Summary.Bin> bins = IntStream.range(0, sizes.size())
                .mapToObj(part -> new Summary.Bin(part, sizes.get(part)))
                .toList();
        return new Summary(edges, false, weighted, weightColumn, figures, "part", List.of(), bins);
    }

    /** Where each part begins if they follow one another, and where the last one ends. */
    public int[] bounds() {
        int[] bounds = new int[sizes.size() + 1];
        for (int part = 0; part < sizes.size(); part++) {
            bounds[part + 1] = bounds[part] + sizes.get(part);
        }
        return bounds;
    }
}
