package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonValue;
import io.gridrcm.formats.internal.source.Printable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Where a job stands. */
public enum JobState {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    /** Reads a state's name, or throws {@link IllegalArgumentException}. */
    public static JobState parse(String name) {
        return Stream.of(values())
                .filter(state -> state.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        Printable.quote(name) + " is no state; choose from " + List.of(values())));
    }

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
