package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** What one node does with the files under its data root. Each errand also reports what their headers say. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
public sealed interface Errand {
    RootFiles files();

    record Inspect(RootFiles files) implements Errand {}

    /** Streams one share of the entries to the cells, which expect a matrix of that many rows. */
    record ReadShare(RootFiles files, int share, int shares, int rows) implements Errand {}

    /** Holds the entries that all shares saw in each part against the part's header. */
    record CheckCounts(RootFiles files, List<Long> counts) implements Errand {}
}
