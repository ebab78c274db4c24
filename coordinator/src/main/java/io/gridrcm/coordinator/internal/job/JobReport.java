package io.gridrcm.coordinator.internal.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a done job found and what it cost. In JSON, only a {@link KindReport} has a {@code kind}. */
public sealed interface JobReport permits KindReport, OrderingReport {
    /** What the nodes wrote under their output root, if the job had them write. */
    @Nullable
    List<String> files();
}
