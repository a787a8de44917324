package org.lltq.report.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.Numbers;

/** Describes the machine that a measurement came from. */
public final class MachineDescription {
    private MachineDescription() {}

    public static String describe() {
        Runtime runtime = Runtime.getRuntime();
        return processor() + ", " + runtime.availableProcessors() + " processors, " + System.getProperty("os.name")
                + ", Java " + Runtime.version() + ", heap up to "
                + Numbers.grouped(runtime.maxMemory() / InputFile.MEGABYTE) + " MB";
    }

    private static String processor() {
        String architecture = String.valueOf(System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .findFirst()
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .orElse(architecture);
        } catch (IOException | UncheckedIOException notLinux) {
            return architecture;
        }
    }
}
