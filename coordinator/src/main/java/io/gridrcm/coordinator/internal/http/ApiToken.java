package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/** The API's secret. Only its digest is kept, so nothing can print it, and a comparison shows not even its length. */
public final class ApiToken {
    public static final String VARIABLE = "GRIDRCM_TOKEN";

    private final byte[] digest;

    private ApiToken(String secret) {
        digest = digestOf(secret);
    }

    /** Blank text is no token. Throws {@link IllegalArgumentException} for one that no header can carry. */
    public static @Nullable ApiToken parse(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        if (!text.strip().matches("[ -~]+")) {
            throw new IllegalArgumentException("may hold only printable ASCII characters");
        }
        return new ApiToken(text.strip());
    }

    /** Takes the same time wherever the two differ. */
    boolean matches(String offered) {
        return MessageDigest.isEqual(digest, digestOf(offered));
    }

    private static byte[] digestOf(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
