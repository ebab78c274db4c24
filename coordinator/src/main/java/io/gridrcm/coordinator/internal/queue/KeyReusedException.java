package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;

/** A submission repeats the idempotency key of a job that it differs from. */
public final class KeyReusedException extends RuntimeException {
    KeyReusedException(Job first, String difference) {
        super("the key belongs to job " + first.id() + ", which was submitted with other " + difference);
    }
}
