package io.gridrcm.formats.internal.report;

import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;

/** Chooses between the input order and the one that an engine found, alike on every engine. */
public record Verdict(Options options, Quality before, Quality found) {
    public boolean keepsInput() {
        Method method = options.method();
        return options.keepBetter()
                && (method.reducesFill()
                        ? before.factorsCheaperThan(found)
                        : method.prefers(before.envelope(), found.envelope()));
    }

    /** Of the order that the user gets. */
    public Quality after() {
        return keepsInput() ? before : found;
    }
}
