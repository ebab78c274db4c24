package io.gridrcm.job.internal.order;

import io.gridrcm.job.internal.Listener;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.internal.SweepProgress;

/** Tells a job's listener how an ordering of that many vertices advances. */
record OrderProgress(Listener listener, Method method, int vertices) implements SweepProgress {
    @Override
    public void reached(int sweep, int level, long labelled, boolean ordering) {
        double share = (double) labelled / Math.max(1, vertices);
        if (sweep > 0) {
            listener.swept(sweep, level, ordering, share);
        } else {
            listener.advanced(method.reducesFill() ? "ordering by " + method : "improving", share);
        }
    }
}
