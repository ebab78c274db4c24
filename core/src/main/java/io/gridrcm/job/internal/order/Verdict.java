package io.gridrcm.job.internal.order;

import io.gridrcm.job.internal.Run;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.ordering.Method;

/** Chooses between the input's order and the one found, and warns where the input's is better. */
record Verdict(Run run, boolean keepBetter) {
    boolean keepsInput(Method method, Measures input, Measures found) {
        if (method.reducesFill()) {
            return input.cholesky() != null
                    && found.cholesky() != null
                    && keepsInput(input.cholesky(), found.cholesky());
        }
        Envelope before = input.envelope();
        Envelope after = found.envelope();
        if (before.bandwidth() < after.bandwidth()) {
            run.warn("the input order was already narrower: bandwidth " + before.bandwidth() + " before, "
                    + after.bandwidth() + " after");
        }
        if (method == Method.SLOAN && before.profile() < after.profile()) {
            run.warn("the input order already had a smaller profile: " + before.profile() + " before, "
                    + after.profile() + " after");
        }
        return method.prefers(before, after) && keepsBetterInput();
    }

    boolean keepsInput(Cholesky before, Cholesky after) {
        if (!before.isCheaperThan(after)) {
            return false;
        }
        String figures = before.nonzeros() < after.nonzeros()
                ? before.nonzeros() + " nonzeros before, " + after.nonzeros()
                : before.flops() + " flops before, " + after.flops();
        run.warn("the input order already had a cheaper factor: " + figures + " after");
        return keepsBetterInput();
    }

    private boolean keepsBetterInput() {
        if (keepBetter) {
            run.warn("the input order was better, so it was kept");
        }
        return keepBetter;
    }
}
