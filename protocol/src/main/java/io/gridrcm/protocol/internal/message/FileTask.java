package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.job.internal.View;
import java.util.List;

/** What one node does with the files under its data root. It is answered with {@link Outcome.Read}, or as noted. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
public sealed interface FileTask {
    /** Asks what those files and folders hold now. Is answered with {@link Outcome.Listed}. */
    record ListFiles(List<String> paths) implements FileTask {}

    /**
     * Settles what loading that view of a matrix needs, which for values may take a pass over the files. Is answered
     * with {@link Outcome.Surveyed}, or with {@link Outcome.TooManyIds} if the files' own ids need more than
     * {@code idBytes}.
     */
    record Survey(RootFiles files, View view, long idBytes) implements FileTask {}

    /** Streams one share of a surveyed view to the cells' open matrix of that name and shape. */
    record ReadShare(RootFiles files, View view, List<String> findings, int matrix, Shape shape, int share, int shares)
            implements FileTask {}

    /** Holds the entries that all shares saw in each part against the part's header. */
    record CheckCounts(RootFiles files, List<String> findings, List<Long> counts) implements FileTask {}

    /** Asks for the {@link Outcome.Found} vertex that has one of the files' own ids. */
    record FindVertex(RootFiles files, String id) implements FileTask {}

    /** Asks for the {@link Outcome.Ids} of those vertices, less the characters of the first that came already. */
    record ListIds(RootFiles files, int rows, Ints vertices, int skipped) implements FileTask {}

    /**
     * Is answered with {@link Outcome.Surveyed} if the list is a good one.
     *
     * @param files the matrix whose own ids it lists; no paths if it holds numbers
     */
    record CheckList(RootFiles files, RootList list) implements FileTask {}

    /** Streams a checked list of that length to the cells' open matrix of that name. */
    record ReadList(RootFiles files, RootList list, int length, int matrix) implements FileTask {}
}
