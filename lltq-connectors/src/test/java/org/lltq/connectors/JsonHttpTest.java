package org.lltq.connectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;

class JsonHttpTest {
    private static final String PASSWORD = "changeit";

    private static void post(String url) {
        new JsonHttp(new Connection(URI.create(url), "", "", "secret", ZoneOffset.UTC, Duration.ofSeconds(20)))
                .post("/", Map.of(), Map.of(), false);
    }

    @Test
    void aPrivateCertificateGetsItsRemedy(@TempDir Path folder) throws Exception {
        Path keys = folder.resolve("keys.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-keystore",
                                keys.toString(),
                                "-storepass",
                                PASSWORD)
                        .start()
                        .waitFor())
                .isZero();
        KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.start();
        try {
            assertThatThrownBy(() ->
                            post("https://localhost:" + server.getAddress().getPort()))
                    .isInstanceOfSatisfying(
                            ErpException.class, e -> assertThat(e.kind()).isEqualTo(ErpException.Kind.MISCONFIGURED))
                    .hasMessageContainingAll("keytool -importcert", "trustStore")
                    .hasMessageNotContaining("PKIX");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void soDoesAProxyThatWantsASignIn() throws IOException {
        HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"works\"");
            exchange.sendResponseHeaders(407, -1);
            exchange.close();
        });
        proxy.start();
        try {
            assertThatThrownBy(
                            () -> post("http://127.0.0.1:" + proxy.getAddress().getPort()))
                    .hasMessageContainingAll("proxy", "nonProxyHosts");
        } finally {
            proxy.stop(0);
        }
    }
}
