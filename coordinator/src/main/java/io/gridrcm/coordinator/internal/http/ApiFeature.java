package io.gridrcm.coordinator.internal.http;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the API has gained since its first release. {@code /v1/cluster} lists it, so that a client need not guess. */
public enum ApiFeature {
    STATE,
    WAIT,
    NPY,
    IDEMPOTENCY_KEY,
    JOBS;

    public static final String KEY_HEADER = "Idempotency-Key";

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
