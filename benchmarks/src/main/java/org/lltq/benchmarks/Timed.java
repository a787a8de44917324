package org.lltq.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run of a whole process.
 *
 * @param megabytes its peak resident memory, where Linux tells it
 */
record Timed(double seconds, double megabytes, String output) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+)");
    private static final int POLL_MILLISECONDS = 50;

    static ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", "-Xmx1g");
        return builder;
    }

    static Timed run(List<String> command) {
        try {
            Path output = Files.createTempFile("lltq", ".out");
            long start = System.nanoTime();
            Process process = process(command).redirectOutput(output.toFile()).start();
            double megabytes = 0;
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                megabytes = Math.max(megabytes, peakMegabytes(process));
            }
            Timed timed = new Timed((System.nanoTime() - start) / 1e9, megabytes, Files.readString(output));
            Files.delete(output);
            if (process.exitValue() != 0) {
                throw new IllegalStateException(command + " exited with " + process.exitValue());
            }
            return timed;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    static Timed median(int rounds, List<String> command) {
        return medians(rounds, List.of(command)).get(0);
    }

    /** Runs the commands in turn, round after round, so that a noisy minute hits all alike; returns each one's median. */
    static List<Timed> medians(int rounds, List<List<String>> commands) {
        List<List<Timed>> runs = Stream.<List<Timed>>generate(ArrayList::new)
                .limit(commands.size())
                .toList();
        for (int round = 0; round < rounds * commands.size(); round++) {
            runs.get(round % commands.size()).add(run(commands.get(round % commands.size())));
        }
        return runs.stream()
                .map(each -> each.stream()
                        .sorted(Comparator.comparingDouble(Timed::seconds))
                        .toList()
                        .get(rounds / 2))
                .toList();
    }

    /** Returns the number that follows a label in the output. */
    double figure(String label) {
        Matcher number = Pattern.compile(Pattern.quote(label) + "\\W+([\\d.]+)").matcher(output);
        double last = Double.NaN;
        while (number.find()) {
            last = Double.parseDouble(number.group(1));
        }
        return last;
    }
}
