package org.lltq.cli;

import org.lltq.io.text.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(lltq completion)"})
final class CompletionCommand extends Subcommand {

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Override
    public void run() {
        String script = picocli.AutoComplete.bash("lltq", spec.root().commandLine());
        context.print(() -> Json.of("script", script), () -> script);
    }
}
