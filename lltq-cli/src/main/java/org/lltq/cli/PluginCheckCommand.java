package org.lltq.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lltq.engine.Engine;
import org.lltq.engine.check.PluginCheck;
import org.lltq.io.text.Json;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check that a plugin gives valid answers, repeatably, on one thread and two.")
final class PluginCheckCommand implements Runnable {
    private final RootCommand context;

    @Parameters(paramLabel = "NAME", description = "A search heuristic, quoting rule or model.")
    String name;

    PluginCheckCommand(RootCommand context) {
        this.context = context;
    }

    @Override
    public void run() {
        Engine engine = context.engineWithPlugins();
        if (context.connectors().values().stream()
                .anyMatch(connector -> connector.name().equals(name))) {
            throw Refusal.of(Message.of("connectorNotCheckable", name));
        }
        List<PluginCheck.Result> results = PluginCheck.run(engine, name);
        Optional<String> failure =
                results.stream().flatMap(result -> result.failure().stream()).findFirst();
        context.print(
                () -> Json.of("name", name)
                        .with("passed", failure.isEmpty())
                        .with(
                                "checks",
                                results.stream()
                                        .map(result ->
                                                Json.of("check", result.check()).with("failure", result.failure()))
                                        .toList()),
                () -> results.stream()
                        .map(result -> (result.failure().isEmpty() ? "ok      " : "FAILED  ") + name + " "
                                + result.check() + "\n")
                        .collect(Collectors.joining()));
        if (failure.isPresent()) {
            String source = engine.plugins().stream()
                    .filter(plugin -> plugin.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .source();
            throw Refusal.of(Message.of("contractBroken", source, failure.get()));
        }
    }
}
