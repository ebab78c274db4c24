package io.gridrcm.cli.internal.result;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.job.internal.Report;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;

/** The results of a job that is done, on its server. */
public interface StoredResults {
    /** Reads a download from its temporary copy. */
    interface Reader<T> {
        T read(Path copy) throws IOException;
    }

    Job job();

    default Report report() {
        return requireNonNull(job().report());
    }

    /**
     * Downloads a result, again if it is cut off or the reader throws an {@link EOFException}.
     *
     * @param result its name, and any query
     * @param likelyBytes scales the progress bar
     */
    <T> T fetch(String result, long likelyBytes, Reader<T> reader) throws IOException;
}
