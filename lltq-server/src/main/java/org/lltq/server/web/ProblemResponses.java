package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.ErpException;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.server.book.BookException;
import org.lltq.server.desk.Failures;
import org.lltq.server.desk.RefusedException;

/** Turns every failure into an RFC 9457 problem document, those that Jetty finds before any route included. */
final class ProblemResponses extends ErrorHandler {
    private static final String TYPE = "application/problem+json";

    static void register(RoutesConfig routes, Consumer<String> log) {
        routes.exception(
                InvalidInputException.class, (e, http) -> send(http, HttpStatus.BAD_REQUEST.getCode(), Reason.of(e)));
        routes.exception(
                ErpException.class, (e, http) -> send(http, HttpStatus.BAD_GATEWAY.getCode(), Failures.reason(e)));
        routes.exception(RefusedException.class, (e, http) -> send(http, e.status, e.reason(), e.currentVersion()));
        routes.exception(HttpResponseException.class, (e, http) -> {
            if (e instanceof MethodNotAllowedResponse) {
                http.header("Allow", String.join(", ", e.getDetails().values()));
            }
            send(http, e.getStatus(), Message.of("routeNotServed", http.method(), http.path()));
        });
        routes.exception(BookException.class, (e, http) -> {
            log.accept(Wording.TERMINAL.of(e.reason()));
            send(http, e.kind.status, e.reason());
        });
        routes.exception(Exception.class, (e, http) -> {
            log.accept(Wording.TERMINAL.of(Message.of("routeFailed", http.method(), http.path(), e)));
            send(http, HttpStatus.INTERNAL_SERVER_ERROR.getCode(), Message.of("routeFault"));
        });
    }

    private static void send(Context http, int status, Message reason) {
        send(http, status, reason, Optional.empty());
    }

    private static void send(Context http, int status, Message reason, Optional<String> currentVersion) {
        http.status(status).contentType(TYPE).result(document(status, reason, currentVersion));
    }

    /** The detail names JSON fields for a program, and the text names them by their labels for a person. */
    private static byte[] document(int status, Message reason, Optional<String> currentVersion) {
        return Json.of("type", "about:blank")
                .with("title", HttpStatus.forStatus(status).getMessage())
                .with("status", status)
                .with("detail", Wording.TERMINAL.of(reason))
                .with("text", sentence(Wording.PAGE.text(reason)))
                .withAll(Json.of("currentVersion", currentVersion).sparse())
                .toString()
                .getBytes(UTF_8);
    }

    private static String sentence(String text) {
        return text.isEmpty()
                ? text
                : Character.toUpperCase(text.charAt(0))
                        + text.substring(1)
                        + (".?!".indexOf(text.charAt(text.length() - 1)) < 0 ? "." : "");
    }

    @Override
    public boolean errorPageForMethod(String method) {
        return true;
    }

    @Override
    protected void generateResponse(
            Request request, Response response, int status, String message, Throwable cause, Callback callback) {
        response.getHeaders().put("Content-Type", TYPE);
        Message reason = status == HttpStatus.SERVICE_UNAVAILABLE.getCode()
                ? Message.of("bookUnchanged", Message.of("deskStopping"))
                : Message.verbatim(message);
        response.write(true, ByteBuffer.wrap(document(status, reason, Optional.empty())), callback);
    }
}
