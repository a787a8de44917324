package org.lltq.cli;

import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.api.PluginInfo;
import org.lltq.api.spi.Connector;
import org.lltq.api.spi.ModelVariant;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.Engine;
import org.lltq.io.plugin.PluginJars;
import org.lltq.io.plugin.PluginProxy;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;

/** Where plugin jars are looked for: {@code --plugins}, then LLTQ_PLUGINS, then the installation's own folder. */
final class PluginFolders {
    private PluginFolders() {}

    /** Loads the plugins found there; a jar that fails is a problem to report, and stops nothing. */
    static List<Object> load(List<Path> named, Consumer<Message> problems) {
        List<Path> places = new ArrayList<>(named);
        for (Path place : named) {
            if (!Files.exists(place)) {
                throw Refusal.of(Message.of("noPluginFolder", place));
            }
        }
        for (String entry : System.getenv().getOrDefault("LLTQ_PLUGINS", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                places.add(Path.of(entry));
            }
        }
        String home = System.getProperty("lltq.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            places.add(Path.of(home, "plugins"));
        }
        PluginJars jars = PluginJars.load(places);
        jars.problems().stream().distinct().forEach(problems);
        return jars.plugins();
    }

    static Engine addTo(Engine engine, List<Object> plugins, Consumer<Message> problems) {
        Engine extended = engine;
        for (Object plugin : plugins) {
            try {
                if (plugin instanceof SearchHeuristic heuristic) {
                    extended = extended.withHeuristic(heuristic);
                } else if (plugin instanceof QuotingRule rule) {
                    extended = extended.withRule(rule);
                } else if (plugin instanceof ModelVariant variant) {
                    extended = extended.withVariant(variant);
                }
            } catch (InvalidInputException e) {
                problems.accept(Reason.of(e));
            }
        }
        return extended;
    }

    /** Returns the built-in connectors and those among the plugins, each with how it is listed. */
    static Map<Connector, PluginInfo> connectors(List<Object> plugins, Consumer<Message> problems) {
        List<Object> all = new ArrayList<>(plugins);
        ServiceLoader.load(Connector.class).forEach(all::add);
        Map<Connector, PluginInfo> found = new LinkedHashMap<>();
        for (Object plugin : all) {
            URL location =
                    plugin.getClass().getProtectionDomain().getCodeSource().getLocation();
            String source = new File(location.getPath()).getPath();
            try {
                if (plugin instanceof Connector own) {
                    Connector connector = plugins.contains(own) ? PluginProxy.around(Connector.class, own) : own;
                    found.put(
                            connector,
                            new PluginInfo(
                                    Objects.requireNonNull(connector.name()),
                                    PluginInfo.Kind.CONNECTOR,
                                    source,
                                    Objects.requireNonNull(connector.description())));
                }
            } catch (RuntimeException | LinkageError e) {
                problems.accept(Message.of("connectorWithoutName", e).in(source));
            }
        }
        return found;
    }
}
