package org.lltq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** The process's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Picocli would otherwise look for Groovy and set up converters that no option uses, at every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new java.io.FileOutputStream(java.io.FileDescriptor.out), UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(Cli.run(args, out, err));
    }
}
