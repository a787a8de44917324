package org.lltq.cli;

import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Stands in for picocli's own, whose -h clashes with the inherited one. */
@Command(name = "help", description = "Show a command's help.")
final class HelpCommand extends Subcommand {

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
    @Nullable
    String name;

    @Override
    public void run() {
        CommandLine root = spec.root().commandLine();
        CommandLine command = name == null ? root : root.getSubcommands().get(name);
        if (command == null) {
            throw Refusal.of(Message.of(
                    "unknownCommand",
                    String.valueOf(name),
                    UserText.suggest(String.valueOf(name), root.getSubcommands().keySet())));
        }
        String usage = command.getUsageMessage();
        context.print(() -> Json.of("help", usage), () -> usage);
    }
}
