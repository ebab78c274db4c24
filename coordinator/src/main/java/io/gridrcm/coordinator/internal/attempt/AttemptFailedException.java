package io.gridrcm.coordinator.internal.attempt;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The grid failed, through no fault of the matrix. */
public final class AttemptFailedException extends RuntimeException {
    private final boolean outOfMemory;
    private final transient @Nullable BrokenLink brokenLink;

    /** Two nodes, named as in the attempt's plan, that answer the coordinator but not each other. */
    public record BrokenLink(String from, String to) {}

    AttemptFailedException(String message, boolean outOfMemory) {
        super(message);
        this.outOfMemory = outOfMemory;
        this.brokenLink = null;
    }

    AttemptFailedException(BrokenLink link) {
        super("the link from " + link.from() + " to " + link.to() + " is broken");
        this.outOfMemory = false;
        this.brokenLink = link;
    }

    public boolean isOutOfMemory() {
        return outOfMemory;
    }

    public Optional<BrokenLink> brokenLink() {
        return Optional.ofNullable(brokenLink);
    }
}
