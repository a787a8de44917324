package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.lltq.io.file.Resources;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** Reads a query. Parameters that openapi.json does not give a route are named and not refused, since a cache may add its own. */
final class QueryReader {
    private static final int MOST_NAMED = 10;
    private static final int LONGEST_NAME = 40;
    private static final Node DOCUMENT =
            Documents.json(Resources.text(QueryReader.class.getResourceAsStream("openapi.json")), "openapi.json");

    private QueryReader() {}

    private static List<String> unknown(Context http) {
        if (http.queryString() == null) {
            return List.of();
        }
        String method = http.method().name().toLowerCase(Locale.ROOT).replace("head", "get");
        Set<String> known = DOCUMENT.get("paths").get(http.endpoint().path).get(method).items("parameters").stream()
                .map(parameter -> parameter.optional("$ref") == null
                        ? parameter
                        : DOCUMENT.get("components")
                                .get("parameters")
                                .get(parameter.get("$ref").text().replaceFirst(".*/", "")))
                .filter(parameter -> parameter.get("in").text().equals("query"))
                .map(parameter -> parameter.get("name").text())
                .collect(Collectors.toSet());
        return http.queryParamMap().keySet().stream()
                .filter(name -> !name.isEmpty() && !known.contains(name))
                .limit(MOST_NAMED)
                .toList();
    }

    /** Returns the unknown parameters, and names them in a header, which a download can carry too. */
    static List<String> flagUnknown(Context http) {
        List<String> names = unknown(http);
        if (!names.isEmpty()) {
            http.header(
                    "Unknown-Parameters",
                    names.stream()
                            .map(name ->
                                    URLEncoder.encode(name.substring(0, Math.min(LONGEST_NAME, name.length())), UTF_8))
                            .collect(Collectors.joining(", ")));
        }
        return names;
    }

    static Node of(Context http) {
        Node query = new Node(Node.Kind.MAPPING, "the query", "");
        http.queryParamMap()
                .forEach((name, values) ->
                        query.put(name, new Node(Node.Kind.TEXT, "the query", values.isEmpty() ? "" : values.get(0))));
        return query;
    }

    static boolean isPreview(Context http) {
        return of(http).flag("preview");
    }

    static long whole(Context http, String name, long usual, long least, long most) {
        String text = http.queryParam(name);
        return text == null || text.equals(Long.toString(usual)) ? usual : whole(name, text, least, most);
    }

    /** Reads a parameter that may be repeated. */
    static Set<Long> wholes(Context http, String name) {
        return http.queryParams(name).stream()
                .map(text -> whole(name, text, 1, Long.MAX_VALUE))
                .collect(Collectors.toSet());
    }

    private static long whole(String name, String text, long least, long most) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw Refusal.of(
                    most == Long.MAX_VALUE
                            ? Message.of("queryWholeFrom", Setting.of(name), text, least)
                            : Message.of("queryWholeRange", Setting.of(name), text, least, most));
        }
        return Long.parseLong(text);
    }
}
