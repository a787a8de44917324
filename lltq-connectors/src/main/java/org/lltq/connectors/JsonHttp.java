package org.lltq.connectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;

/** Posts JSON to one server. It follows no redirect, since the secret would go along. */
public final class JsonHttp {
    public static final ObjectMapper JSON =
            new ObjectMapper().enable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final int ATTEMPTS = 4;
    private static final int PROXY_WANTS_SIGN_IN = 407;
    private static final long FIRST_PAUSE_MILLISECONDS = 250;
    private static final int MOST_BYTES = 256 << 20;
    private static final int LONGEST_MESSAGE = 300;
    private static final Set<Integer> BUSY = Set.of(408, 429, 502, 503, 504);

    private final Connection connection;
    private final HttpClient client;

    /** An HTTP answer. Its body is a missing node where the server refused the login with a page that is not JSON. */
    public record Answer(int status, JsonNode body) {}

    public JsonHttp(Connection connection) {
        this.connection = connection;
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(connection.timeout())
                .build();
    }

    /**
     * Sends a request. If it is safe to repeat, it is retried with doubling pauses while the server is unavailable, until the time-out.
     */
    public Answer post(String path, Map<String, String> headers, Object body, boolean repeatable) {
        long start = System.nanoTime();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(connection.url() + path))
                .header("Content-Type", "application/json; charset=utf-8")
                .header("User-Agent", "lltq")
                .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString()));
        headers.forEach(request::header);
        try {
            for (int attempt = 1; ; attempt++) {
                boolean last = !repeatable
                        || attempt == ATTEMPTS
                        || System.nanoTime() - start > connection.timeout().toNanos();
                try {
                    return send(request.build());
                } catch (ErpException e) {
                    if (last || e.kind() != ErpException.Kind.UNAVAILABLE) {
                        throw e;
                    }
                }
                Thread.sleep(FIRST_PAUSE_MILLISECONDS << attempt - 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("was not waited for, since lltq is stopping");
        }
    }

    private Answer send(HttpRequest request) throws InterruptedException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> pending =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> {
                    if (bytes.size() > MOST_BYTES) {
                        throw new IllegalStateException("its answer is past the limit of 256 MB");
                    }
                    part.ifPresent(bytes::writeBytes);
                }));
        try {
            // The client's own time-out ends with the headers, and would wait for ever on a body that stalls.
            return answer(pending.get(connection.timeout().toMillis(), TimeUnit.MILLISECONDS), bytes.toByteArray());
        } catch (TimeoutException e) {
            throw unavailable("timed out after " + connection.timeout().toSeconds()
                    + " s; check that it is running, or raise timeoutSeconds");
        } catch (ExecutionException e) {
            throw failure(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            pending.cancel(true);
        }
    }

    private ErpException failure(Throwable cause) {
        String said = Objects.requireNonNullElse(cause.getMessage(), "no connection");
        if (cause instanceof SSLException && said.matches("(?s).*(PKIX|certification path|trustAnchors).*")) {
            return misconfigured(connection.url()
                    + " has a certificate that Java does not trust, as a private or an expired one is. If it is your own, run"
                    + " 'keytool -importcert -file CERTIFICATE.pem -keystore erp.p12 -storepass changeit', and set"
                    + " JAVA_OPTS='-Djavax.net.ssl.trustStore=erp.p12 -Djavax.net.ssl.trustStorePassword=changeit'");
        }
        if (cause instanceof SSLException && said.matches("(?s).*No (subject alternative|name matching).*")) {
            return misconfigured(connection.url()
                    + " has a certificate for another name; use the name in the certificate as the address");
        }
        if (said.contains("Tunnel failed")
                || said.contains(Integer.toString(PROXY_WANTS_SIGN_IN)) && said.contains("credentials")) {
            return refusedByProxy();
        }
        return unavailable("cannot be reached (" + said
                + "); check the address, and that it is running. If the way to it leads through a proxy, set JAVA_OPTS='-D"
                + scheme() + ".proxyHost=HOST -D" + scheme() + ".proxyPort=PORT'");
    }

    private String scheme() {
        return connection.url().getScheme().toLowerCase(Locale.ROOT);
    }

    private ErpException refusedByProxy() {
        return misconfigured("the proxy does not let lltq through to " + connection.url()
                + ", and lltq cannot sign in to a proxy; have this address allowed there, or go round it with JAVA_OPTS=-Dhttp.nonProxyHosts="
                + connection.url().getHost());
    }

    private Answer answer(HttpResponse<Void> response, byte[] bytes) {
        int status = response.statusCode();
        if (status / 100 == 3) {
            throw misconfigured(connection.url() + " redirects to "
                    + firstLine(response.headers()
                            .firstValue("Location")
                            .orElse("another address")
                            .replaceFirst("[?#].*", ""))
                    + ", where the secret is not sent; if that is your system, give its address instead");
        }
        if (status == PROXY_WANTS_SIGN_IN) {
            throw refusedByProxy();
        }
        if (BUSY.contains(status)) {
            throw unavailable("is busy or down (status " + status + "); try again later");
        }
        JsonNode body = parse(bytes);
        if (body.isMissingNode() && status / 100 != 4) {
            throw unavailable("answered with "
                    + (bytes.length == 0
                            ? "an empty page"
                            : new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.UTF_8)
                                            .strip()
                                            .startsWith("<")
                                    ? "a page of HTML"
                                    : "something unreadable")
                    + " instead of JSON (status " + status + "); check the address, and any proxy before it");
        }
        return new Answer(status, body);
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            return JSON.readTree(bytes);
        } catch (IOException notJson) {
            return JSON.missingNode();
        }
    }

    public static ErpException misconfigured(String message) {
        return new ErpException(ErpException.Kind.MISCONFIGURED, message);
    }

    public static ErpException rejected(String message) {
        return new ErpException(ErpException.Kind.REJECTED, message);
    }

    public ErpException unavailable(String what) {
        return new ErpException(ErpException.Kind.UNAVAILABLE, connection.url() + " " + what);
    }

    /** Returns the rows of an answer that must be a list of a model's. */
    public List<JsonNode> rows(JsonNode answer, String model) {
        if (!answer.isArray()) {
            throw unavailable("gave no list of " + model + "; try again");
        }
        return answer.valueStream().toList();
    }

    /** Returns the start of what a server said, without the secret; the rest is often a stack trace. */
    public String firstLine(String said) {
        String line = said.replace(connection.secret(), "[secret]")
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "…" : line;
    }
}
