package io.gridrcm.coordinator.internal.http;

import static org.apache.pekko.http.javadsl.model.HttpMethods.GET;

import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;

/** Serves the web page from the jar. Its files hold no data, so they need no token. */
final class WebPage {
    private static final String FOLDER = "page/";
    private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.([a-z]+)");
    private static final Map<String, ContentType> TYPES = Map.of(
            "js", ContentTypes.parse("text/javascript; charset=UTF-8"),
            "css", ContentTypes.parse("text/css; charset=UTF-8"),
            "svg", ContentTypes.parse("image/svg+xml"));

    /** Nothing inline and nothing from elsewhere. Trusted Types make the browser refuse any string as markup. */
    private static final String POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self' blob:",
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'",
            "trusted-types 'none'");

    private WebPage() {}

    static List<Route> routes() {
        return List.of(
                Route.of(GET, "/", call -> serve(ContentTypes.TEXT_HTML_UTF8, "index.html")),
                Route.of(GET, "/" + FOLDER + "{id}", call -> asset(call.id())));
    }

    private static HttpResponse asset(String name) throws IOException {
        Matcher parts = FILE_NAME.matcher(name);
        ContentType type = parts.matches() ? TYPES.get(parts.group(1)) : null;
        if (type == null || WebPage.class.getResource(FOLDER + name) == null) {
            throw new Problem(StatusCodes.NOT_FOUND, "the page has no file " + Printable.quote(name));
        }
        return serve(type, name);
    }

    /** Uncached, so that the files of two releases never meet. */
    private static HttpResponse serve(ContentType type, String name) throws IOException {
        return Responses.resource(type, FOLDER + name)
                .addHeader(RawHeader.create("Content-Security-Policy", POLICY))
                .addHeader(RawHeader.create("Cache-Control", "no-cache"));
    }
}
