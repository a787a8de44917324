package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lltq.io.file.Resources;
import org.lltq.report.layout.HtmlReport;

/** The page and the OpenAPI document, which hold nothing of the book. */
final class Assets {
    private static final List<String> OWN = Stream.concat(
                    Stream.of("/", "/api/openapi.json", "/desk.css", "/icon.svg"),
                    Stream.of(
                                    "app",
                                    "api",
                                    "dom",
                                    "words",
                                    "parts",
                                    "work",
                                    "item",
                                    "learning",
                                    "quote",
                                    "floor",
                                    "book",
                                    "order",
                                    "record",
                                    "sheet",
                                    "shop-form",
                                    "settings",
                                    "files",
                                    "erp",
                                    "what-if")
                            .map(name -> "/" + name + ".js"))
            .toList();
    private static final List<String> SHARED = List.of("/base.css", "/charts.js", "/echarts.min.js");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "css",
            "text/css",
            "js",
            "text/javascript",
            "json",
            "application/json",
            "svg",
            "image/svg+xml");

    private Assets() {}

    static boolean has(String path) {
        return OWN.contains(path) || SHARED.contains(path);
    }

    static void register(RoutesConfig routes) {
        Stream.concat(OWN.stream(), SHARED.stream()).forEach(path -> {
            String name = path.equals("/") ? "index.html" : path.substring(path.lastIndexOf('/') + 1);
            byte[] content = (SHARED.contains(path)
                            ? HtmlReport.asset(name)
                            : Resources.text(Assets.class.getResourceAsStream(name)))
                    .getBytes(UTF_8);
            Http.get(
                    routes,
                    path,
                    http -> http.header(
                                    "Content-Security-Policy",
                                    "default-src 'self'; frame-ancestors 'none'; base-uri 'none'")
                            .contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8")
                            .result(content));
        });
    }
}
