package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;
import org.lltq.server.desk.RefusedException;

/**
 * Decides who may ask. Without a token only this machine may, under a loopback name: that stops a web page from
 * reaching the desk by pointing its own name here. A browser's request must come from the desk's own page.
 */
record AccessGuard(Optional<String> token) {
    private static final Pattern LOOPBACK =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);
    private static final String BEARER = "Bearer ";

    void check(Context http) {
        http.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store");
        String host = Objects.requireNonNullElse(http.header("Host"), "");
        if (token.isEmpty() && !LOOPBACK.matcher(host).matches()) {
            throw new RefusedException(RefusedException.FORBIDDEN, Message.of("hostNotLocal", host));
        }
        String origin = http.header("Origin");
        if (origin != null && !isOwn(origin, host, http.header("Sec-Fetch-Site"))) {
            throw new RefusedException(RefusedException.FORBIDDEN, Message.of("originForeign", origin, host));
        }
        if (token.isPresent()
                && !isPublic(http.path())
                && !presents(token.get(), Objects.requireNonNullElse(http.header("Authorization"), ""))) {
            http.header("WWW-Authenticate", "Bearer");
            throw new RefusedException(RefusedException.UNAUTHORISED, Message.of("tokenWrong"));
        }
    }

    /**
     * A proxy may pass the host on without its port, as nginx's usual {@code $host} does. Then any port of that name will do, unless
     * the browser itself says that the page is another's.
     */
    private static boolean isOwn(String origin, String host, @Nullable String fetchSite) {
        String anyPort = fetchSite == null || fetchSite.equals("same-origin") ? "(:\\d+)?" : "";
        return origin.matches("(?i)https?://" + Pattern.quote(host) + anyPort);
    }

    private static boolean isPublic(String path) {
        return Assets.has(path) || path.equals("/api/health");
    }

    private static boolean presents(String token, String header) {
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        header.substring(BEARER.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8));
    }
}
