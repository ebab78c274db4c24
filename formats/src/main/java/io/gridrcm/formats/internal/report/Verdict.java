package io.gridrcm.formats.internal.report;

import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Options;

/** Chooses between the input order and the one that an engine found, alike on every engine. */
public record Verdict(Options options, Envelope before, Envelope found) {
    public boolean keepsInput() {
        return options.keepBetter() && options.method().prefers(before, found);
    }

    /** Of the order that the user gets. */
    public Envelope after() {
        return keepsInput() ? before : found;
    }
}
