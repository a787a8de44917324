package org.lltq.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lltq.api.Scenario;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;

/** Reads and writes scenario files. A mistake throws {@link org.lltq.api.InvalidInputException} with the file and the line. */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    /** Reads a YAML or JSON scenario. */
    public static Scenario read(Path file) {
        return read(file, List.of(), warning -> {});
    }

    /**
     * Reads a YAML or JSON scenario, with some keys changed.
     *
     * @param settings each {@code key=value}, as the command line's {@code --set} takes them
     * @param warnings receives what was guessed, such as a legacy encoding
     */
    public static Scenario read(Path file, List<String> settings, Consumer<String> warnings) {
        Consumer<Message> worded = warning -> warnings.accept(Wording.TERMINAL.of(warning));
        Node root = Documents.read(file, Message.of("aScenarioFile"), worded);
        for (String setting : settings) {
            Overrides.apply(root, setting);
        }
        return ScenarioParser.parse(root, file, worded);
    }

    /** Writes a scenario as JSON in model units, atomically. It reads back as an equal scenario. */
    public static void write(Path file, Scenario scenario) {
        AtomicFile.writeString(file, ScenarioJson.of(scenario).pretty() + "\n");
    }
}
