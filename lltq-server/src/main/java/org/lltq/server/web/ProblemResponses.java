package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.ErpException;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.server.book.BookException;
import org.lltq.server.desk.RefusedException;

/** Turns every failure into an RFC 9457 problem document, those that Jetty finds before any route included. */
final class ProblemResponses extends ErrorHandler {
    private static final String TYPE = "application/problem+json";

    static void register(RoutesConfig routes, Consumer<String> log) {
        routes.exception(
                InvalidInputException.class, (e, http) -> send(http, HttpStatus.BAD_REQUEST.getCode(), e.getMessage()));
        routes.exception(ErpException.class, (e, http) -> send(http, HttpStatus.BAD_GATEWAY.getCode(), e.getMessage()));
        routes.exception(RefusedException.class, (e, http) -> send(http, e.status, e.getMessage()));
        routes.exception(HttpResponseException.class, (e, http) -> {
            if (e instanceof MethodNotAllowedResponse) {
                http.header("Allow", String.join(", ", e.getDetails().values()));
            }
            send(
                    http,
                    e.getStatus(),
                    http.method() + " " + UserText.quoted(http.path())
                            + " is not served; /api/openapi.json lists what is");
        });
        routes.exception(BookException.class, (e, http) -> {
            log.accept(String.valueOf(e.getMessage()));
            send(http, e.kind.status, e.getMessage());
        });
        routes.exception(Exception.class, (e, http) -> {
            log.accept(http.method() + " " + http.path() + " failed: " + e);
            send(http, HttpStatus.INTERNAL_SERVER_ERROR.getCode(), "an internal fault; the server's log has the cause");
        });
    }

    private static void send(Context http, int status, @Nullable String detail) {
        http.status(status).contentType(TYPE).result(document(status, detail));
    }

    private static byte[] document(int status, @Nullable String detail) {
        return Json.of("type", "about:blank")
                .with("title", HttpStatus.forStatus(status).getMessage())
                .with("status", status)
                .with("detail", detail)
                .toString()
                .getBytes(UTF_8);
    }

    @Override
    public boolean errorPageForMethod(String method) {
        return true;
    }

    @Override
    protected void generateResponse(
            Request request, Response response, int status, String message, Throwable cause, Callback callback) {
        response.getHeaders().put("Content-Type", TYPE);
        response.write(true, ByteBuffer.wrap(document(status, message)), callback);
    }
}
