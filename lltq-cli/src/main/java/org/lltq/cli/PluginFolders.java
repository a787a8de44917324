package org.lltq.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.api.spi.ModelVariant;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.Engine;
import org.lltq.io.plugin.PluginJars;

/** Where plugin jars are looked for: {@code --plugins}, then LLTQ_PLUGINS, then the installation's own folder. */
final class PluginFolders {
    private PluginFolders() {}

    /** Adds the plugins found there to the engine; a jar that fails is a problem to report, and stops nothing. */
    static Engine addTo(Engine engine, List<Path> named, Consumer<String> problems) {
        List<Path> places = new ArrayList<>(named);
        for (Path place : named) {
            if (!Files.exists(place)) {
                throw new InvalidInputException("--plugins " + place + ": there is no such folder; check the name");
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
        Engine extended = engine;
        for (Object plugin : jars.plugins()) {
            try {
                extended = plugin instanceof SearchHeuristic heuristic
                        ? extended.withHeuristic(heuristic)
                        : plugin instanceof QuotingRule rule
                                ? extended.withRule(rule)
                                : extended.withVariant((ModelVariant) plugin);
            } catch (InvalidInputException e) {
                problems.accept(String.valueOf(e.getMessage()));
            }
        }
        return extended;
    }
}
