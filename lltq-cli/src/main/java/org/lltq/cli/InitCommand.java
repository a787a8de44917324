package org.lltq.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.Resources;
import org.lltq.io.text.Json;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a commented starter scenario.",
        footer = {"%nExample:", "  lltq init shop.yaml && lltq solve shop.yaml"})
final class InitCommand extends Subcommand {

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Where to write it (default: scenario.yaml).")
    Path file = Path.of("scenario.yaml");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The same, as an option.")
    @Nullable
    Path output;

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Override
    public void run() {
        Path target = output == null ? file : output;
        if (Files.isRegularFile(target) && !force) {
            throw Refusal.of(Message.of("starterExists").in(target.toString()));
        }
        AtomicFile.writeString(target, Resources.text(InitCommand.class.getResourceAsStream("starter.yaml")));
        context.print(
                () -> Json.of("file", target),
                () -> "Wrote " + target + ". Edit it, then run: lltq solve " + target + "\n");
    }
}
