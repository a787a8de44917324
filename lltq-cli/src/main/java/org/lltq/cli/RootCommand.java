package org.lltq.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lltq.api.PluginInfo;
import org.lltq.api.Scenario;
import org.lltq.api.spi.Connector;
import org.lltq.engine.Engine;
import org.lltq.io.file.Resources;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top-level command: the options that every command takes, and the streams and engine that they select. */
@Command(
        name = "lltq",
        versionProvider = RootCommand.Version.class,
        description = "Tells a make-to-order shop which delivery date to promise.",
        footer = {
            "%nExamples:",
            "  lltq desk",
            "  lltq init shop.yaml",
            "  lltq solve examples/paper.yaml",
            "  lltq quote examples/paper.yaml --size 5 --backlog 8 --reputation 0.5",
            "%nExit codes: 0 success, 2 a mistake in the input, 1 a fault."
        })
final class RootCommand {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar progress;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON object and nothing else.")
    boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Use N threads (default: one for each processor).")
    @Nullable
    Integer threads;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Add the plugin jars in DIR.")
    List<Path> pluginFolders = new ArrayList<>();

    private @Nullable Engine withPlugins;
    private @Nullable List<Object> dropped;
    private @Nullable Json ifRefused;

    RootCommand(PrintWriter out, PrintWriter err, ProgressBar progress) {
        this.out = out;
        this.err = err;
        this.progress = progress;
    }

    /** Gives picocli the version that the build wrote. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lltq " + version()};
        }
    }

    static String version() {
        return Resources.text(RootCommand.class.getResourceAsStream("version.txt"))
                .strip();
    }

    Engine engine() {
        Engine engine = Engine.create().withProgress(progress);
        return threads == null ? engine : engine.withThreads(threads);
    }

    /** Loads the plugin jars, so only commands that may use a plugin call this. */
    Engine engineWithPlugins() {
        if (withPlugins == null) {
            withPlugins = PluginFolders.addTo(engine(), dropped(), this::warn);
        }
        return withPlugins;
    }

    private List<Object> dropped() {
        if (dropped == null) {
            dropped = PluginFolders.load(pluginFolders, this::warn);
        }
        return dropped;
    }

    Map<Connector, PluginInfo> connectors() {
        return PluginFolders.connectors(dropped(), this::warn);
    }

    /** Returns an engine that knows the scenario's model. */
    Engine engineFor(Scenario scenario) {
        return scenario.model().equals(Scenario.STANDARD_MODEL) ? engine() : engineWithPlugins();
    }

    /** Prints the result in the form that was asked for. */
    void print(Supplier<Json> asJson, Supplier<String> asText) {
        print(json ? asJson.get().pretty() + "\n" : asText.get());
    }

    /** Gives {@code --json} something to print even if the command fails, such as the questions that would help it on. */
    void printIfRefused(Json found) {
        ifRefused = found;
    }

    void print(String text) {
        ifRefused = null;
        progress.finish();
        out.print(text);
        out.flush();
    }

    void warn(Message message) {
        progress.println("warning: " + UserText.printable(Wording.TERMINAL.of(message)));
    }

    /** Prints a line that is neither a result nor a warning. */
    void tell(String line) {
        progress.println(UserText.printable(line));
    }

    /** Passes on a warning that an exported type has already worded. */
    void relay(String warning) {
        warn(Message.verbatim(warning));
    }

    void fail(Message message) {
        if (json && ifRefused != null) {
            print(ifRefused.pretty() + "\n");
        }
        progress.finish();
        err.println("lltq: " + UserText.printable(Wording.TERMINAL.of(message)));
    }

    ProgressBar progress() {
        return progress;
    }

    PrintWriter err() {
        return err;
    }
}
