package org.lltq.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the short commands once, so that the launcher can archive the classes that they load. An argument adds a comparison. */
public final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lltq");
        String yaml = folder.resolve("shop.yaml").toString();
        String policy = folder.resolve("shop.lltq").toString();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());

        try {
            List<List<String>> commands = new ArrayList<>(List.of(
                    List.of("init", yaml),
                    List.of("solve", yaml, "--set", "horizon=2", "--json"),
                    List.of("solve", yaml, "--set", "shop={hoursPerUnit: 8, timeZone: Europe/Berlin}", "-o", policy),
                    List.of("quote", policy, "--size=8h", "--backlog=1d", "--reputation=0", "--on=2027-03-01"),
                    List.of("quote", policy, "--size", "8h", "--backlog", "1d", "--reputation", "0", "--json")));
            if (args.length > 0) {
                commands.add(List.of(
                        "compare", yaml, "--set", "horizon=2", "--set", "backlog.max=2", "--set", "leadTime.max=2"));
            }
            for (List<String> command : commands) {
                if (Cli.run(command.toArray(String[]::new), nowhere, nowhere) != 0) {
                    throw new IllegalStateException("failed: " + command);
                }
            }
        } finally {
            Files.deleteIfExists(Path.of(yaml));
            Files.deleteIfExists(Path.of(policy));
            Files.delete(folder);
        }
    }
}
