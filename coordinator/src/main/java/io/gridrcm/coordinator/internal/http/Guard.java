package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.internal.io.Printable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.jspecify.annotations.Nullable;

/**
 * Decides who reaches the jobs and the metrics. With a token, that is whoever shows it. Without one, the API listens on
 * loopback, where the stranger to keep out is another site's page in the user's browser.
 */
final class Guard {
    private static final Set<String> GUARDED = Set.of("v1", "metrics");
    private static final String BEARER = "Bearer ";
    private static final Pattern LOOPBACK_NAME = Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");
    private static final Set<String> OWN_SITE = Set.of("same-origin", "none");

    private final @Nullable ApiToken token;
    private final String ownHost;

    Guard(@Nullable ApiToken token, String ownHost) {
        this.token = token;
        this.ownHost = ownHost;
    }

    /** Takes the very segments that choose the route, so that no spelling of a path gets around it. */
    void check(HttpRequest request, List<String> segments) {
        if (segments.isEmpty() || !GUARDED.contains(segments.get(0))) {
            return;
        }
        if (token != null) {
            requireToken(request, token);
        } else {
            String host = request.getHeader("Host").map(HttpHeader::value).orElse("");
            requireOwnHost(host);
            requireOwnPage(request, request.getUri().getScheme() + "://" + host);
        }
    }

    private static void requireToken(HttpRequest request, ApiToken token) {
        String offered =
                request.getHeader("Authorization").map(HttpHeader::value).orElse("");
        if (!offered.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw unauthorized("this server needs its token, as 'Authorization: Bearer TOKEN'", "");
        }
        if (!token.matches(offered.substring(BEARER.length()).strip())) {
            throw unauthorized("the token is wrong", ", error=\"invalid_token\"");
        }
    }

    /** A site can point its own name at 127.0.0.1, so a name is judged by its spelling, and never looked up. */
    private void requireOwnHost(String host) {
        String name = host.replaceFirst(":[0-9]+$", "").toLowerCase(Locale.ROOT);
        if (!name.equals(ownHost) && !LOOPBACK_NAME.matcher(name).matches()) {
            throw forbidden("Host: " + Printable.quote(host) + " is no loopback name");
        }
    }

    /** A browser sends no {@code Origin} for an image or a link, but says in {@code Sec-Fetch-Site} who asks. */
    private static void requireOwnPage(HttpRequest request, String ownOrigin) {
        if (!valuesOf(request, "origin").stream().allMatch(ownOrigin::equalsIgnoreCase)
                || !OWN_SITE.containsAll(valuesOf(request, "sec-fetch-site"))) {
            throw forbidden("the request comes from a page of another origin");
        }
    }

    private static List<String> valuesOf(HttpRequest request, String lowercaseName) {
        return StreamSupport.stream(request.getHeaders().spliterator(), false)
                .filter(header -> header.is(lowercaseName))
                .map(HttpHeader::value)
                .toList();
    }

    private static Problem unauthorized(String detail, String error) {
        return new Problem(
                StatusCodes.UNAUTHORIZED,
                detail,
                RawHeader.create("WWW-Authenticate", "Bearer realm=\"gridrcm\"" + error));
    }

    private static Problem forbidden(String cause) {
        return new Problem(StatusCodes.FORBIDDEN, cause + ", and this server has no " + ApiToken.VARIABLE);
    }
}
