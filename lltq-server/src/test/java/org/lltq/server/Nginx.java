package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Debian's nginx on loopback, set up with the block that the manual shows. */
record Nginx(Process process, String url) implements AutoCloseable {
    private static final String FRAME = """
            daemon off; master_process off; pid nginx.pid; events {}
            http {
                access_log off; client_body_temp_path body; proxy_temp_path proxy;
                fastcgi_temp_path other; uwsgi_temp_path other; scgi_temp_path other;
                %s
            }
            """;

    static Nginx before(DeskServer desk, String token, String passwords, Path folder) throws Exception {
        Optional<File> program = Browsing.onPath("nginx");
        Assumptions.assumeTrue(
                program.isPresent() || System.getenv("LLTQ_REQUIRE_BROWSER") != null, "nginx is not installed");
        Process certificate = start(
                folder,
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 -keyout lltq.key -out lltq.crt"
                        .split(" "));
        assertThat(certificate.waitFor()).isZero();
        Files.writeString(folder.resolve("lltq.htpasswd"), passwords);
        String address;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = "127.0.0.1:" + free.getLocalPort();
        }
        String block = Files.readString(Path.of("../docs/service.md"))
                .split("```nginx\n")[1]
                .split("```")[0]
                .replace("listen 8443", "listen " + address)
                .replace("/etc/nginx", folder.toString())
                .replace("http://127.0.0.1:8080", desk.url())
                .replace("TOKEN", token);
        Files.writeString(folder.resolve("nginx.conf"), FRAME.formatted(block));
        Process process =
                start(folder, program.orElseThrow().toString(), "-p", folder + "/", "-e", "stderr", "-c", "nginx.conf");
        while (process.isAlive() && !Files.exists(folder.resolve("nginx.pid"))) {
            Thread.sleep(10);
        }
        assertThat(process.isAlive())
                .as(Files.readString(folder.resolve("said.txt")))
                .isTrue();
        return new Nginx(process, "https://" + address + "/lltq/");
    }

    private static Process start(Path folder, String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said.txt").toFile())
                .start();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
