package io.gridrcm.formats.internal.report;

import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * What one order of a matrix is worth. Scripts depend on these names, which are those of the JSON.
 *
 * @param cholesky present under a method that reduces fill, unless no one place held the graph to count it
 */
public record Quality(int bandwidth, long profile, @Nullable Cholesky cholesky) {
    public static Quality of(Envelope envelope, @Nullable Cholesky cholesky) {
        return new Quality(envelope.bandwidth(), envelope.profile(), cholesky);
    }

    public Envelope envelope() {
        return new Envelope(bandwidth, profile);
    }

    /** Whether both factors were counted, and this one is the cheaper. */
    public boolean factorsCheaperThan(Quality other) {
        return cholesky != null && other.cholesky != null && cholesky.isCheaperThan(other.cholesky);
    }
}
