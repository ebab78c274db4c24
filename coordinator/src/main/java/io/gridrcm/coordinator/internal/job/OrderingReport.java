package io.gridrcm.coordinator.internal.job;

import io.gridrcm.formats.internal.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of the kind {@code order}. In JSON, {@code files} stands among the report's own fields. */
public record OrderingReport(Report report, @Nullable List<String> files) implements JobReport {}
