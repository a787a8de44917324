package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MimeTypes;
import org.lltq.io.file.Resources;
import org.lltq.report.layout.HtmlReport;

/** The page and the OpenAPI document, which hold nothing of the book. */
final class Assets {
    private static final String POLICY = "default-src 'self'; frame-ancestors 'none'; base-uri 'none'";
    private static final Pattern IMPORT = Pattern.compile("\\b(?:from|import) ?\"(\\.[\\w./-]+\\.js)\"");
    /** The content at each path. */
    private static final Map<String, String> TEXTS = new HashMap<>();

    static {
        List.of("/", "/api/openapi.json", "/desk.css", "/icon.svg", "/app.js").forEach(Assets::load);
        List.of("/base.css", "/charts.js", "/echarts.min.js")
                .forEach(path -> TEXTS.put(path, HtmlReport.asset(name(path))));
    }

    private Assets() {}

    /** Loads a file and the scripts that it imports, so that a new script needs no entry here. */
    private static void load(String path) {
        if (!TEXTS.containsKey(path)) {
            String text = Resources.text(Assets.class.getResourceAsStream(name(path)));
            TEXTS.put(path, text);
            IMPORT.matcher(text)
                    .results()
                    .forEach(script ->
                            load(URI.create(path).resolve(script.group(1)).getPath()));
        }
    }

    private static String name(String path) {
        return path.equals("/") ? "index.html" : path.substring(path.startsWith("/api/") ? "/api/".length() : 1);
    }

    static boolean has(String path) {
        return TEXTS.containsKey(path);
    }

    static void register(RoutesConfig routes) {
        TEXTS.forEach((path, text) -> {
            byte[] content = text.getBytes(UTF_8);
            String type = MimeTypes.DEFAULTS.getMimeByExtension(name(path)) + "; charset=utf-8";
            Http.get(
                    routes,
                    path,
                    http -> http.header("Content-Security-Policy", POLICY)
                            .contentType(type)
                            .result(content));
        });
    }
}
