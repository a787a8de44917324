package org.lltq.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleanStopTest extends RunningDesk {
    private static final String LOG = "id,requested,outcome\nA,2027-03-01,won\n";

    /** The import's body is held back until the desk has begun to stop. */
    @ParameterizedTest
    @CsvSource({"false, 200, 1", "true, 503, 0"})
    void aRequestUnderWayIsStoredAndAnsweredOrRefusedAndNotStored(boolean tooLate, int status, int stored)
            throws Exception {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            OutputStream out = socket.getOutputStream();
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            out.write(("POST /api/import HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
                            + LOG.length() + "\r\n\r\n")
                    .getBytes(UTF_8));
            assertThat(in.readLine() + in.readLine()).contains("100");
            if (tooLate) {
                server.stopStoring(0);
            }
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(() -> {
                server.stopStoring(tooLate ? 0 : 60);
                server.close();
            });
            while (send("GET", "/api/health", "").statusCode() == 200) {
                Thread.onSpinWait();
            }
            assertThat(call(503, "POST", "quotes", "{'size': '8h'}").get("text").asText())
                    .contains("stopping");
            out.write(LOG.getBytes(UTF_8));
            assertThat(in.readLine()).startsWith("HTTP/1.1 " + status);
            stopped.join();
        }
        start();
        assertThat(get("quotes").get("total").asInt()).isEqualTo(stored);
    }
}
