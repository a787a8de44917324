package org.lltq.server.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.util.JavalinException;
import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** The HTTP server around the routes, which knows how to stop without leaving a request unanswered. */
public final class WebServer {
    private final GracefulHandler gate = new GracefulHandler();
    private final Javalin http;

    public WebServer(Routes routes, Optional<String> token, Consumer<String> log) {
        http = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.modifyServer(server -> {
                server.setErrorHandler(new ProblemResponses());
                server.setHandler(gate);
            });
            config.events.serverStopped(routes::close);
            config.routes.before(new AccessGuard(token)::check);
            ProblemResponses.register(config.routes, log);
            Assets.register(config.routes);
            routes.register(config.routes);
        });
    }

    /** Returns the port, which is any free one if 0 was asked for; or nothing if it cannot be had. */
    public OptionalInt listen(InetAddress address, int port) {
        try {
            return OptionalInt.of(http.start(address.getHostAddress(), port).port());
        } catch (JavalinException taken) {
            return OptionalInt.empty();
        }
    }

    /** Refuses new requests from now on, and waits up to so long for those under way to be answered. */
    public void drain(int seconds) {
        gate.shutdown()
                .copy()
                .completeOnTimeout(null, seconds, TimeUnit.SECONDS)
                .join();
    }

    public void stop() {
        http.stop();
    }
}
