package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.lltq.io.text.Json;

/** How every route is registered and answers. */
final class Http {
    private Http() {}

    /** Works out a JSON answer. */
    @FunctionalInterface
    interface Answer {
        Object to(Context http) throws IOException;
    }

    static Handler json(Answer answer) {
        return http -> send(http, answer.to(http).toString());
    }

    /** Left to itself, Javalin answers HEAD with 200 whatever GET would say. */
    static void get(RoutesConfig routes, String path, Handler handler) {
        routes.get(path, handler);
        routes.head(path, handler);
    }

    static void getJson(RoutesConfig routes, String path, Answer answer) {
        get(routes, path, json(answer));
    }

    static OutputStream download(Context http, String type, String name, long length) throws IOException {
        QueryReader.flagUnknown(http);
        http.contentType(type)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .res()
                .setContentLengthLong(length);
        return http.res().getOutputStream();
    }

    static void download(Context http, String type, String name, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        download(http, type + "; charset=utf-8", name, body.length).write(body);
    }

    private static void send(Context http, String json) throws IOException {
        List<String> unknown = QueryReader.flagUnknown(http);
        byte[] body = (unknown.isEmpty()
                        ? json
                        : Json.of("unknownParameters", unknown).over(json))
                .getBytes(UTF_8);
        // Written directly, since Javalin would copy a result through a new 32 KB buffer.
        http.contentType("application/json").res().setContentLength(body.length);
        http.res().getOutputStream().write(body);
    }
}
