package io.gridrcm.protocol.internal.message;

/** One try at one job. Every message names its attempt, so that none from an abandoned try is believed. */
public record AttemptId(String job, int number) {
    @Override
    public String toString() {
        return job + "-" + number;
    }
}
