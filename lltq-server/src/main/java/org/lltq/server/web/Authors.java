package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.lltq.io.field.TypedText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.desk.RefusedException;

/**
 * Tells who sent a request. A name that a browser sends is taken on trust. If a proxy signs people in, only its header counts.
 *
 * @param proxyHeader that header's name
 */
record Authors(Optional<String> proxyHeader) {
    private static final String TYPED = "Lltq-User";

    /** Returns the name, or empty text. Behind a proxy that should give one, nothing is changed without it. */
    String of(Context http) {
        String header = proxyHeader.orElse(TYPED);
        String sent = fromUtf8(Objects.requireNonNullElse(http.header(header), ""));
        String name = (proxyHeader.isPresent() ? sent : unescaped(sent)).strip();
        if (!TypedText.isOneLine(name)) {
            throw Refusal.of(Message.of("userNameUnfit", header, name));
        }
        boolean reads = http.method().equals(HandlerType.GET) || http.method().equals(HandlerType.HEAD);
        if (name.isEmpty() && proxyHeader.isPresent() && !reads) {
            throw new RefusedException(RefusedException.FORBIDDEN, Message.of("userHeaderMissing", header));
        }
        return name;
    }

    /** Returns the name that the proxy gave, which spares the page from asking. */
    Optional<String> signedIn(Context http) {
        return proxyHeader.map(any -> of(http));
    }

    /** Jetty reads a header as Latin-1, and nginx and curl send UTF-8. */
    private static String fromUtf8(String header) {
        try {
            return UTF_8.newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.encode(header))
                    .toString();
        } catch (CharacterCodingException latin) {
            return header;
        }
    }

    /** A browser can send only Latin-1, so the page escapes the name as in an address. */
    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException plain) {
            return name;
        }
    }
}
