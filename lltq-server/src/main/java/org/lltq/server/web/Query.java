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

/** Finds the query parameters that openapi.json does not give a route. They are named and not refused, since a cache may add its own. */
final class Query {
    private static final int MOST_NAMED = 10;
    private static final int LONGEST_NAME = 40;
    private static final Node PATHS = Documents.json(
                    Resources.text(Query.class.getResourceAsStream("openapi.json")), "openapi.json")
            .get("paths");

    private Query() {}

    private static List<String> unknown(Context http) {
        if (http.queryString() == null) {
            return List.of();
        }
        String method = http.method().name().toLowerCase(Locale.ROOT).replace("head", "get");
        Set<String> known = PATHS.get(http.endpoint().path).get(method).items("parameters").stream()
                .filter(parameter -> parameter.get("in").text().equals("query"))
                .map(parameter -> parameter.get("name").text())
                .collect(Collectors.toSet());
        return http.queryParamMap().keySet().stream()
                .filter(name -> !name.isEmpty() && !known.contains(name))
                .limit(MOST_NAMED)
                .toList();
    }

    /** Names them in a header, which an answer that is a file can carry too. */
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
}
