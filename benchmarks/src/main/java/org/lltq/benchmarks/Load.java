package org.lltq.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sends inquiries to a desk on loopback, each connection as fast as it is answered, for a fixed time. */
record Load(double perSecond, double slowestPercentMillis) {
    private static final int CONNECTIONS = 8;

    static Load of(int port, int seconds, IntFunction<String> bodies) {
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
            List<CompletableFuture<long[]>> running = IntStream.range(0, CONNECTIONS)
                    .mapToObj(client -> CompletableFuture.supplyAsync(() -> latencies(port, end, bodies), clients))
                    .toList();
            long[] all = running.stream()
                    .map(CompletableFuture::join)
                    .flatMapToLong(Arrays::stream)
                    .sorted()
                    .toArray();
            return new Load((double) all.length / seconds, all[(int) (0.99 * all.length)] / 1e6);
        } finally {
            clients.shutdown();
        }
    }

    /** Plain sockets, since the JDK's client would take more of the two cores than the desk does. */
    private static long[] latencies(int port, long end, IntFunction<String> bodies) {
        LongStream.Builder latencies = LongStream.builder();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(30_000);
            DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
            for (int sent = 0; System.nanoTime() < end; sent++) {
                String body = bodies.apply(sent);
                long start = System.nanoTime();
                socket.getOutputStream()
                        .write(("POST /api/inquiries HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length()
                                        + "\r\n\r\n" + body)
                                .getBytes(UTF_8));
                readAnswer(in);
                latencies.add(System.nanoTime() - start);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return latencies.build().toArray();
    }

    private static void readAnswer(DataInputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.length() < 4 || head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            head.append((char) in.readByte());
        }
        if (head.indexOf("HTTP/1.1 200") != 0) {
            throw new IOException(head.toString());
        }
        int length = head.indexOf("Content-Length: ") + "Content-Length: ".length();
        in.skipNBytes(Integer.parseInt(head.substring(length, head.indexOf("\r", length))));
    }
}
