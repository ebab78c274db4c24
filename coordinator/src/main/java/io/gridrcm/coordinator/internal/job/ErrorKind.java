package io.gridrcm.coordinator.internal.job;

import java.util.Locale;

/** Whose fault a failed job is. */
public enum ErrorKind {
    BAD_INPUT,
    TOO_LARGE,
    CLUSTER,
    SERVER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
